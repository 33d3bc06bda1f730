import { subjectFiles } from "../../../support/project-files.js";
import { dependency, manifest } from "../../cargo.js";
import type { Dialect } from "../../subject.js";
import { dialect as older } from "../dialect.js";
import { capabilities } from "./capabilities.js";
import { csharpLane } from "./csharp/lane.js";
import { bareSource, rustSource } from "./rust.js";

/** Its backends for C and Python are empty crates. */
export const dialect: Dialect = {
  capabilities,
  lanes: { dotnet: csharpLane },
  complete: older.complete,
  install: older.install,
  crate: (api, source) => ({
    "Cargo.toml": manifest({
      interoptopus: { ...dependency(source, "interoptopus"), features: ["tokio"] },
      interoptopus_csharp: dependency(source, "interoptopus_csharp"),
    }),
    "src/lib.rs": rustSource(api),
    ...subjectFiles("interoptopus/v016/files/crate"),
  }),
  bareSource,
  generatesAlone: true,
  generate: older.generate,
};
