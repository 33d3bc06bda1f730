import type { LanguageName } from "../src/languages/consumer.js";
import type { PlatformName } from "../src/model/platform.js";
import type { CheckName } from "../src/model/results/report.js";
import { quote } from "../src/support/shell.js";

/** For each lane, a shell command that plants the fault. It runs on the host, in the generated folder. */
export type Edits = Readonly<Partial<Record<LanguageName, string>>>;

/** One kind of fault, put into a real generator's output. All its lanes take it in one run. */
export interface PlantedFault {
  readonly name: string;
  /** `NAME` or `NAME@VERSION`. */
  readonly subject: string;
  /** From the project's root. Without the edit, it must give no finding in these lanes. */
  readonly idl: string;
  readonly edits: Edits;
  /** Set where the edits run in the toolchain, in the folder of the packages that the generator's command has built. */
  readonly isInPackage?: true;
  /** Absent for the machine's own. */
  readonly platform?: PlatformName;
  /** The check that must catch it. A finding of any other check counts as a failure. */
  readonly check: CheckName;
  /** Of the finding's `reproduction`. */
  readonly symptom: string | RegExp;
  /** What the finding's detail must say. */
  readonly detail?: RegExp;
  /** The checks that run. By default the four core checks if `check` is one of them, and otherwise `check` alone. */
  readonly checks?: readonly CheckName[];
  /** Calls of each signature, where the default few do not show the fault. */
  readonly values?: number;
  /** The C heap is watched only where the consumer runs on glibc. Elsewhere the fault is reported as not tried. */
  readonly needsGlibc?: true;
}

/** Two signatures that every lane gets right: `add`, and `shift`, which takes and returns a record. */
export const clean = "harness/test/cases/clean.yml";

/** An edit that runs a Perl substitution over the whole of each file. `files` may hold the shell's wildcards. */
export function substitute(files: string, substitution: string): string {
  return `perl -0pi -e ${quote(substitution)} ${files}`;
}

/** The same edit for several lanes. */
export function inLanes(languages: readonly LanguageName[], edit: string): Edits {
  return Object.fromEntries(languages.map((language) => [language, edit]));
}

export const cLanes = ["c", "c-static", "c-windows"] as const;

export function languagesOf({ edits }: PlantedFault): LanguageName[] {
  return Object.keys(edits) as LanguageName[];
}
