import type { CheckName } from "../src/model/results/report.js";
import type { Outcome } from "../src/runners/runner.js";

/** The titles of the steps at which a finding of a check can fail. The other checks fail in the last one, `Run`. */
const steps: Partial<Record<CheckName, RegExp>> = {
  generate: /^(Build the library|Read the interface|Generate the bindings|Look for the declarations)$/,
  build: /^(Build the library|Compile the bindings|Build the bindings and the consumer|Run)$/,
};

/** Why the outcome of a case's `run.sh` does not show a finding of this check, if it does not. */
export function whyNotShown(check: CheckName, { exitCode, timedOut, output }: Outcome): string | undefined {
  if (timedOut) return "run.sh did not end";
  if (exitCode === 0) return "run.sh says that the fault is gone";
  if (/^\S*sh: \d+: .*: (not found|Permission denied)$/m.test(output)) return "run.sh lacks a program";
  const step = [...output.matchAll(/^== (?!The last step failed)(.*)$/gm)].at(-1)?.[1] ?? "its start";
  return (steps[check] ?? /^Run$/).test(step) ? undefined : `run.sh fails at another step: ${step}`;
}
