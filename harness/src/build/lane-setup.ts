import type { LanguageName } from "../languages/consumer.js";
import type { Fault } from "../model/fault.js";
import type { Mend } from "../model/mend.js";
import type { CheckName } from "../model/results/report.js";
import type { Lane } from "../subjects/subject.js";
import type { Built } from "./built.js";
import type { Libraries } from "./libraries.js";
import type { PostGenerate } from "./post-generate.js";
import type { Spellings } from "./spelling/spellings.js";

/** Where trials are tried: a lane, or the subject alone, before any language. */
export interface LaneSetup extends Omit<BuildSettings, "postGenerate"> {
  readonly postGenerate?: PostGenerate;
  readonly libraries: Libraries;
  readonly language: LaneName;
  /** Absent for `all`. */
  readonly lane?: Lane;
  /** All that its builds have learnt, for case folders. */
  readonly spellings?: Spellings;
  /** They hold for whatever is built with this setup, an inspection's own builds included. */
  readonly mends?: readonly Mend[];
}

/** A language, or `all` for what comes before any. */
export type LaneName = LanguageName | "all";

/** What a command asks of all a subject's builds. */
export interface BuildSettings {
  /** Runs on the host in the generated folder, and counts as part of the subject. */
  readonly postGenerate?: string;
  /** Those that the user asked for by name. */
  readonly namedChecks?: readonly CheckName[];
  /** Whether the check `safety` also runs under Valgrind. */
  readonly valgrind?: boolean;
  /** Hears of each output of the generator, after `postGenerate` and before anything is compiled. Not of a mended build. */
  readonly onGenerated?: (built: Built) => Promise<void>;
  /** Times a batch for the check `performance`, in place of the check's own way. */
  readonly time?: (built: Built) => Promise<Fault[]>;
}
