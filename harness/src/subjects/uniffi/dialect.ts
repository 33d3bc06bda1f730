import { stringify } from "smol-toml";
import { artifactFiles } from "../../languages/consumer.js";
import { cargoInstall, dependency } from "../cargo.js";
import type { Dialect, Source } from "../subject.js";
import { capabilitiesOf } from "./capabilities.js";
import { bareSources, crate, sources } from "./crate.js";
import { custody } from "./custody.js";
import { lanesOf } from "./lanes.js";
import { layout } from "./layout.js";
import { ships } from "./ships.js";

/** An older release is mostly wanted for one comparison, so the time to compile it counts for more than its speed. */
const unoptimised = ["uniffi", "uniffi_bindgen", "uniffi_meta", "uniffi_udl"]
  .map((crate) => ` --config profile.release.package.${crate}.opt-level=0`)
  .join("");

function install(minor: number, source: Source): ReturnType<Dialect["install"]> {
  if (minor >= 30) return { script: cargoInstall(source, "uniffi", ["cli"]) + (minor < 33 ? unoptimised : "") };
  // Before 0.30 the crate has no program, and its manual has each user write this one.
  return {
    files: {
      "Cargo.toml": stringify({
        package: { name: "uniffi-bindgen", version: "0.1.0", edition: "2021", resolver: "3" },
        dependencies: { uniffi: { ...dependency(source, "uniffi"), features: ["cli"] } },
        workspace: {},
      }),
      "src/main.rs": "fn main() {\n    uniffi::uniffi_bindgen_main()\n}\n",
    },
    script: "CARGO_PROFILE_RELEASE_OPT_LEVEL=0 cargo install --root . --path .",
  };
}

/** The releases 0.MINOR.x, through their proc-macros and UDL. */
export function dialectOf(minor: number): Dialect {
  return {
    capabilities: capabilitiesOf(minor),
    layout,
    custody,
    promisesEquality: true,
    lanes: lanesOf(minor),
    // Before 0.30 each user writes the program that is `uniffi-bindgen-swift`.
    ...(minor >= 30 && { ships }),
    apple: { headerFolder: ".", moduleMap: "probeFFI.modulemap" },
    install: (source) => install(minor, source),
    crate,
    // A trait has no name in the bindings but in its symbols. Only UDL can be accepted and then leave those out.
    alsoDeclared: ({ signatures }) =>
      signatures.flatMap(({ udl, standard, owner }) => (udl && standard ? [`${owner?.object}_uniffi_trait`] : [])),
    bareSource: bareSources,
    plainSource: (api, call) => sources(api, { call }),
    // The generator asks cargo about the crate of its working folder. That may be a link, so `..` would lead astray.
    generatesAlone: true,
    generate: ({ target }) =>
      `(lane="$PWD" && cd crate && uniffi-bindgen generate --library "$lane/lib/${artifactFiles.shared}" ` +
      `--language ${target} --no-format --metadata-no-deps --out-dir "$lane/generated")`,
  };
}
