import { errorAndEnd, machineTrouble } from "../../build/diagnostics.js";
import { type Verdict, generalised } from "../../model/fault.js";
import type { Outcome } from "../../runners/runner.js";
import { HarnessError } from "../../support/errors.js";

export type Harm = Pick<Verdict, "symptom" | "title" | "detail">;

/** The first line of each watcher's report. Its group says what was seen. */
const reports: readonly (readonly [watcher: string, pattern: RegExp])[] = [
  ["AddressSanitizer", /ERROR: AddressSanitizer: (?!SEGV|ABRT|BUS|ILL)(?:attempting )?([\w-]+)/],
  ["LeakSanitizer", /ERROR: LeakSanitizer: detected (memory leaks)/],
  ["UBSan", /:\d+:\d+: runtime error: (.*)/],
  ["Valgrind", /^==\d+== (Invalid \w+|Conditional jump|Use of uninitialised|Mismatched free|Syscall param)/m],
  ["-Xcheck:jni", /FATAL ERROR in native method: (.*)/],
  ["cgo", /runtime error: (.*unpinned Go.*|cgo argument has Go pointer.*)/],
  ["checkptr", /fatal error: checkptr: (.*)/],
  ["ThreadSanitizer", /^WARNING: (DATA RACE)$/m],
  ["Python", /Fatal Python error: _PyMem_Debug\w+: (.*)/],
];

const watcherFailed =
  /LeakSanitizer has encountered a fatal error|ThreadSanitizer(:| failed to) (unsupported|unexpected|allocate)|Shadow memory range interleaves|ReserveShadowMemoryRange failed|valgrind: (the 'impossible'|Fatal error|Unrecognised instruction)/;

/** From the line that matched, without the numbers of the process and its addresses. */
function reportAt(output: string, index: number): string {
  const lines = output.slice(output.lastIndexOf("\n", index) + 1).split("\n");
  const plain = lines.map((line) => line.replace(/^==\d+== ?/, "").replace(/\b0x[\da-f]{6,}\b/gi, "0x…"));
  return errorAndEnd(plain.slice(0, 18).join("\n"), 18);
}

/** Why the consumer ended badly. A plain crash has the symptom that `value` gives it, so that it is one finding. */
export function harmOf(outcome: Outcome, when: "in a call" | "at exit"): Harm {
  const { output, timedOut, exitCode } = outcome;
  const trouble = machineTrouble(outcome) ?? watcherFailed.exec(output)?.[0];
  if (trouble !== undefined) throw new HarnessError(`The audit could not run: ${trouble}\n${errorAndEnd(output)}`);
  for (const [watcher, pattern] of reports) {
    const found = pattern.exec(output);
    if (found === null) continue;
    const what = generalised(found[1]?.replace(/ (for|of|to) type .*/, "") ?? "");
    return {
      symptom: `${watcher}: ${what}`,
      title: `${watcher} reports: ${what}`,
      detail: reportAt(output, found.index),
    };
  }
  const how = timedOut ? "hangs" : "crashes";
  const status = exitCode > 128 ? `signal ${exitCode - 128}` : `exit code ${exitCode}`;
  const start = /ERROR: AddressSanitizer|Fatal Python error|\[BUG\]|A fatal error has|fatal error:|SIG[A-Z]+:/.exec(
    output,
  );
  const shown = start ? reportAt(output, start.index) : errorAndEnd(output);
  const detail = `${timedOut ? "It made no progress, and was ended." : `It ended with ${status}.`}\n${shown}`;
  return { symptom: `${how} ${when}`, title: `the consumer ${how} ${when}`, detail: detail.trim() };
}

/** How many blocks LeakSanitizer found at exit. */
export function leakedBlocks({ output }: Outcome): number {
  return Number(/SUMMARY: \w+Sanitizer: \d+ byte\(s\) leaked in (\d+) allocation/.exec(output)?.[1] ?? 0);
}
