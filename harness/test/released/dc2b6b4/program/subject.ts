import {
  type Dialect,
  type RustStyle,
  type Subject,
  bareStyle,
  cargoInstall,
  manifest,
  python,
  rustSource,
  scalarKinds,
} from "bindcheck/subject";

/** How tinybind's users mark up their Rust. */
const rustStyle: RustStyle = { ...bareStyle, signature: ({ name }) => `#[export_name = "tiny_${name}"]` };

function undeclared(): never {
  throw new Error("tinybind's capabilities have no declared types.");
}

/** How they call the bindings, which are imported as `api`. */
const consumer = python({
  environment: 'export PYTHONPATH="$PWD/generated" TINYBIND_LIBRARY="$BINDCHECK_LIBRARY"',
  callable: (name) => `functions["${name}"]`,
  message: "str(error)",
  isInitialiser: () => false,
  type: undeclared,
  field: undeclared,
  variant: undeclared,
  errorClass: undeclared,
});

const dialect: Dialect = {
  // What the generator promises. bindcheck draws nothing else.
  capabilities: { features: [], holds: { param: scalarKinds, result: scalarKinds }, maxParams: 16 },
  lanes: { python: { target: "python", consumer } },
  install: (source) => ({ script: cargoInstall(source, "tinybind") }),
  crate: (api) => ({
    "Cargo.toml": manifest({}),
    "src/lib.rs": rustSource(api, rustStyle).replace(/^pub fn /gm, 'pub extern "C" fn '),
  }),
  generate: () => "mkdir generated\ntinybind crate/src/lib.rs > generated/probe.py",
};

export const tinybind: Subject = {
  name: "tinybind",
  defaultVersion: "1.0.0",
  mainCrate: "tinybind",
  dialects: [{ versions: "1.x", dialect }],
};
