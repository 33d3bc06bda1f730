import { subjectFiles } from "../../support/project-files.js";
import { cargoInstall, manifest } from "../cargo.js";
import { forWindows } from "../layout-promises.js";
import { prefix } from "../plain/names.js";
import type { Dialect } from "../subject.js";
import { capabilities } from "./capabilities.js";
import { configFiles, targets } from "./config.js";
import { lanes } from "./lanes.js";
import { rustSource } from "./rust.js";
import { ships } from "./ships.js";

const files = { ...subjectFiles("plain/files/rust", "src/"), ...subjectFiles("cbindgen/files/crate") };

const cHeader = { path: targets.c.header, compilers: ["gcc", "clang", "g++", "clang++"], declares: true } as const;

export const dialect: Dialect = {
  capabilities,
  lanes,
  readsSource: true,
  layout: {
    prefix,
    headers: {
      c: [cHeader],
      "c-static": [cHeader],
      "c-windows": [forWindows(cHeader)],
      cpp: [{ path: targets.cpp.header, compilers: ["g++", "clang++"], declares: true, isCpp: true }],
      swift: [{ ...cHeader, compilers: ["clang"] }],
    },
  },
  // It only parses one file, so the time to compile it counts for more than its speed.
  install: (source) => ({ script: `CARGO_PROFILE_RELEASE_OPT_LEVEL=0 ${cargoInstall(source, "cbindgen")}` }),
  crate: (api) => ({ "Cargo.toml": manifest({}), "src/lib.rs": rustSource(api), ...files, ...configFiles(api) }),
  plainSource: (api, call) => ({ "src/lib.rs": rustSource(api, { call }) }),
  ships,
  apple: { headerFolder: "." },
  generatesAlone: true,
  generate({ target }) {
    const { header } = target === "cpp" ? targets.cpp : targets.c;
    return `cbindgen --config crate/cbindgen-${target}.toml --output generated/${header} crate/src/lib.rs`;
  },
};
