import { subjectFiles } from "../../../support/project-files.js";
import { cargoInstall, dependency, manifest } from "../../cargo.js";
import type { Dialect } from "../../subject.js";
import { capabilities } from "./capabilities.js";
import { generateScript, interfaceFile } from "./command.js";
import { librarySource } from "./crate/source.js";
import { custody } from "./custody.js";
import { moduleIdl } from "./idl.js";
import { lanes } from "./lanes.js";
import { layout } from "./layout.js";
import { packages } from "./packages.js";
import { regeneration } from "./regeneration.js";

/** The generator reads an interface file, and the library implements its header. */
export const modular: Dialect = {
  capabilities,
  layout,
  custody,
  lanes,
  // It has two hundred dependencies, and little to do.
  install: (source) => ({ script: `CARGO_PROFILE_RELEASE_OPT_LEVEL=0 ${cargoInstall(source, "weaveffi-cli")}` }),
  crate: (api, source) => ({
    "Cargo.toml": manifest({ "weaveffi-abi": dependency(source, "weaveffi-abi") }),
    "probe.yml": moduleIdl(api),
    "src/lib.rs": librarySource(api),
    ...subjectFiles("weaveffi/v03/files/rust", "src/"),
    ...subjectFiles("weaveffi/v03/files/addon", "addon/"),
  }),
  idl: (api) => ({ "probe.yml": moduleIdl(api) }),
  alsoDeclared: ({ callbacks }) => callbacks.map(({ name }) => name),
  // Symbols are named after fields.
  unsharedNames: ["parameter", "callback-parameter"],
  accept: (input) => `weaveffi validate ${interfaceFile(input)}`,
  generatesAlone: true,
  generate: (lane, input) => generateScript(lane, interfaceFile(input)),
  regeneration,
  packages,
};
