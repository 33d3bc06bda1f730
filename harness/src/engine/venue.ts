import type { LanguageName } from "../languages/consumer.js";
import type { Lane } from "../subjects/subject.js";
import type { Hooks } from "./hooks.js";
import type { Libraries } from "./produce/libraries.js";

/** Where trials are tried: a lane, or the subject alone, before any language. */
export interface Venue {
  readonly libraries: Libraries;
  readonly language: LanguageName | "all";
  /** Absent for `all`. */
  readonly lane?: Lane;
  /** Runs on the host in the generated folder, and counts as part of the subject. */
  readonly postGenerate?: string;
  /** Whether faults are shrunk. They are, unless this is `false`. */
  readonly shrink?: boolean;
  /** Whether the check `safety` also runs under Valgrind. */
  readonly valgrind?: boolean;
  readonly onGenerated?: Hooks["onGenerated"];
  readonly time?: Hooks["time"];
}
