import { subjectFiles } from "../../support/project-files.js";
import { cargoInstall, dependency, manifest } from "../cargo.js";
import { rustSource } from "../rust/source.js";
import { bareStyle } from "../rust/style.js";
import type { Dialect } from "../subject.js";
import { capabilities } from "./capabilities.js";
import { sharingTarget } from "./command.js";
import { custody } from "./custody.js";
import { lanes } from "./lanes.js";
import { configuration } from "./options.js";
import { rustStyle } from "./rust.js";
import { ships } from "./ships.js";

const jniHeader = [{ path: "jni/probe.h", compilers: ["gcc"], declares: true }] as const;

export const dialect: Dialect = {
  capabilities,
  custody,
  lanes,
  layout: {
    runtimeCrates: ["boltffi_core"],
    headers: {
      c: [{ path: "boltffi.h", compilers: ["gcc", "clang", "g++", "clang++"], declares: true }],
      swift: [{ path: "boltffi.h", compilers: ["clang"], declares: true }],
      kotlin: jniHeader,
      java: jniHeader,
    },
  },
  // It has 260 dependencies, and spends its own time waiting for cargo.
  install: (source) => ({ script: `CARGO_PROFILE_RELEASE_OPT_LEVEL=0 ${cargoInstall(source, "boltffi_cli")}` }),
  warmUp: [
    // The generator reads the interface from a build of its own, with this variable set and the host as its target.
    `BOLTFFI_SOURCE_RECORDS=1 cargo build --lib --target-dir target --target "$(cargo -vV | sed -n 's/^host: //p')"`,
    "cargo build --lib --target-dir target --features dart",
    "cargo build --lib --target-dir target --config profile.dev.package.boltffi_core.debug=2",
  ].join("\n"),
  crate: (api, source) => ({
    "Cargo.toml": manifest({ boltffi: dependency(source, "boltffi") }, { features: { dart: ["boltffi/dart"] } }),
    "boltffi.toml": configuration(api),
    "src/lib.rs": rustSource(api, rustStyle(api)),
    ...subjectFiles("boltffi/files/packaging", "packaging/"),
  }),
  bareSource: (api) => rustSource(api, bareStyle),
  plainSource: (api, call) => ({ "src/lib.rs": rustSource(api, rustStyle(api), { call }) }),
  ships,
  apple: { headerFolder: "." },
  generatorSeconds: 600,
  generate: ({ target }) =>
    [
      sharingTarget,
      `(lane="$PWD" && cd crate && boltffi generate ${target} --experimental --deny-skipped --output "$lane/generated")`,
    ].join("\n"),
};
