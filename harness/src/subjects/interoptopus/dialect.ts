import { artifactFiles } from "../../languages/consumer.js";
import type { Interface } from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { subjectFiles } from "../../support/project-files.js";
import { dependency, manifest } from "../cargo.js";
import { type Header, forWindows } from "../layout-promises.js";
import { membersOf, prefix } from "../plain/names.js";
import type { Dialect, Source } from "../subject.js";
import { capabilities } from "./capabilities.js";
import { lanes } from "./lanes.js";
import { bareSource, rustSource } from "./rust.js";

const files = { ...subjectFiles("plain/files/rust", "src/"), ...subjectFiles("interoptopus/files/crate") };

const header: Header = { path: "probe.h", compilers: ["gcc", "clang", "g++", "clang++"], declares: true };

/** The backends have versions of their own, and these are the last of 0.14. */
function dependencies(source: Source): Record<string, unknown> {
  const backends = ["c", "cpython", "csharp"].map((language) => `interoptopus_backend_${language}`);
  return {
    interoptopus: dependency(source, "interoptopus"),
    ...Object.fromEntries(backends.map((crate) => [crate, dependency(source, crate, "0.14.25")])),
  };
}

/** A service needs a constructor. */
function complete(api: Interface): Interface {
  const unmade = api.objects.filter(
    ({ name }) => !membersOf(api, name).some(({ owner }) => owner?.role === "constructor"),
  );
  return { ...api, signatures: [...api.signatures, ...unmade.map(({ name }) => probesOf(name).make)] };
}

export const dialect: Dialect = {
  capabilities,
  lanes,
  layout: {
    prefix,
    headers: { c: [header], "c-windows": [forWindows(header)] },
  },
  complete,
  install: () => ({
    files: subjectFiles("interoptopus/files/generator"),
    script: "mkdir -p bin\ncc main.c -o bin/interoptopus-generate -ldl",
  }),
  crate: (api, source) => ({ "Cargo.toml": manifest(dependencies(source)), "src/lib.rs": rustSource(api), ...files }),
  bareSource,
  plainSource: (api, call) => ({
    "src/lib.rs": rustSource(api, { call }),
    "src/bindcheck_generate.rs": files["src/bindcheck_generate.rs"] ?? "",
  }),
  generatesAlone: true,
  // The backends run inside the library, so the bindings for another platform come from a build for this one.
  generate: ({ target, platform }) =>
    platform === undefined
      ? `interoptopus-generate lib/${artifactFiles.shared} ${target}`
      : [
          "cargo rustc --quiet --lib --manifest-path crate/Cargo.toml",
          `interoptopus-generate "$CARGO_TARGET_DIR/debug/${artifactFiles.shared}" ${target}`,
        ].join("\n"),
};
