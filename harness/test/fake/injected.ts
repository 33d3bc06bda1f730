import type { Stage } from "../../src/model/fault.js";
import type { Interface } from "../../src/model/interface.js";
import type { Place } from "../../src/model/place.js";
import type { Value } from "../../src/model/value.js";

/** A fault of the fake subject. A mend whose anchor matches its name takes it away. */
export type Injected = {
  readonly name: string;
  /** Every lane, when absent. */
  readonly lanes?: readonly string[];
  /** It lets every so many of its chances go by, so it comes and goes. */
  readonly skips?: number;
} & (
  | {
      /** It stops a batch that has such a signature, and one such as `beside` if that is given. */
      readonly stage: Exclude<Stage, "build" | "inspect">;
      readonly strikes: (api: Interface) => boolean;
      readonly beside?: (api: Interface) => boolean;
    }
  | { readonly stage: "value"; readonly changes: (value: Value, place: Place) => Value | undefined }
  | { readonly stage: "throw" | "crash" | "leak" | "garble"; readonly strikes: (value: Value, place: Place) => boolean }
);
