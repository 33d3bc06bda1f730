import { stringify } from "smol-toml";
import type { Interface } from "../../model/interface.js";
import type { Call } from "../../model/scenario.js";
import { type Files, subjectFiles } from "../../support/project-files.js";
import { dependency, manifest } from "../cargo.js";
import { foreignSource, rustSource } from "../rust/source.js";
import { bareStyle } from "../rust/style.js";
import type { Source } from "../subject.js";
import { foreignTypes, secondCrate, udlPart } from "./homes.js";
import { configFile } from "./options.js";
import { rustStyle } from "./rust.js";
import { udlText } from "./udl.js";

const secondSource = `${secondCrate.folder}/src/lib.rs`;

function secondManifest(isPlain: boolean): string {
  const inherited = { workspace: true };
  const text = stringify({
    package: { name: secondCrate.package, version: "0.1.0", edition: "2021", publish: false },
    dependencies: {
      ...(!isPlain && { "bindcheck-support": { path: "../support" } }),
      uniffi: inherited,
      "async-trait": inherited,
    },
  });
  return `${text}\n`;
}

/** All but the manifest and the configuration. With `plain`, they are a reproducer's. */
export function sources(api: Interface, plain?: { readonly call?: Call }): Files {
  const [style, udl, foreign] = [rustStyle(api), udlPart(api), foreignTypes(api)];
  return {
    "src/lib.rs": rustSource(api, style, plain, foreign),
    ...(udl.signatures.length > 0 && { "src/probe.udl": udlText(udl), ...subjectFiles("uniffi/files/udl") }),
    ...(foreign.size > 0 && {
      [`${secondCrate.folder}/Cargo.toml`]: secondManifest(plain !== undefined),
      [secondSource]: foreignSource(api, { ...style, preamble: "uniffi::setup_scaffolding!();" }, plain, foreign),
    }),
  };
}

export function crate(api: Interface, source: Source): Files {
  const dependencies = { uniffi: dependency(source, "uniffi"), "async-trait": "0.1" };
  const second = { [secondCrate.package]: { path: secondCrate.folder } };
  return {
    "Cargo.toml":
      foreignTypes(api).size > 0
        ? manifest({ ...dependencies, ...second }, { workspace: { dependencies } })
        : manifest(dependencies),
    ...configFile(api),
    ...sources(api),
  };
}

/** One crate has it all, and nothing is read from UDL. */
export function bareSources(api: Interface): Files {
  return { "src/lib.rs": rustSource(api, bareStyle), "build.rs": "fn main() {}\n", [secondSource]: "" };
}
