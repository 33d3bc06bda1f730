import type { Code } from "../../support/code.js";
import type { Files } from "../../support/project-files.js";
import type { Plan } from "../plan.js";
import type { ReproPlan } from "../repro.js";

/** C has no idiom, so a style is one subject's whole calling convention, written on the runtime in `consumers/c`. */
export interface CStyle {
  /** The headers in `generated/` that declare the library's functions. */
  readonly headers: readonly string[] | ((plan: Plan) => readonly string[]);
  /** The convention's hand-kept source, by its paths below `consumer/`. */
  readonly runtime?: Files;
  /** Shell lines that run before the consumer is compiled. What they leave in `build/` can be included. */
  readonly beforeBuild?: string;
  /** The library's functions that are used. From `definitions` on, each of these names means its entry in the table. */
  symbols(plan: Plan): readonly string[];
  /** The sections of source that follow the dispatch table. They define a `caller` for each signature. */
  definitions(plan: Plan): readonly Code[];
  /** Statements that run once the table is filled. */
  readonly start?: Code;
  /** The source of a plain reproducer, which is linked with the library. */
  readonly repro?: (plan: ReproPlan) => string;
  /** Set where its callers run `laps` under `Plan.timed`. */
  readonly runsLaps?: true;
}
