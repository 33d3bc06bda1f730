import { type Code, linesOf } from "../support/code.js";
import { quote } from "../support/shell.js";
import { firstError } from "./diagnostics.js";

/** So many words tell one error from another. Further on, a message tends to differ between versions of its tool. */
const wordsCompared = 6;

/** For `grep -E` and for JavaScript: how the first error in a tool's output begins, whatever it names and wherever it is. */
export function errorPattern(output: string): string {
  const words = firstError(output)
    .replace(/^\S*:\d+(:\d+)?:? */, "")
    .replace(/'[^']*'|"[^"]*"|`[^`']*[`']|‘[^’]*’|\S*[\d/…]\S*/g, " ")
    .match(/[A-Za-z][A-Za-z_]*/g);
  return words?.slice(0, wordsCompared).join(".*") ?? "^";
}

/** Lines of a case's `run.sh`, for a script whose failure is the fault only if its output matches. */
export function failingStep(script: Code, pattern: string): string {
  return linesOf(["set +e", "(", "set -e", script, ') >"$work/log" 2>&1', `ended_with $? ${quote(pattern)}`]).join(
    "\n",
  );
}
