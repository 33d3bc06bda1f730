import { type Step, callsOf } from "../../../model/scenario.js";
import { type Cause, scenarios } from "../../cause-kit.js";

const trigger = scenarios((scenario) => {
  const succeeds = (step: Step): boolean =>
    callsOf({ ...scenario, steps: [step] }).every(({ reply }) => reply.kind === "return");
  return scenario.steps.every(succeeds) ? undefined : { ...scenario, steps: scenario.steps.filter(succeeds) };
});

export const reusedStatus: Cause = {
  id: "reused-status",
  title: "The buffer of every error and panic is leaked",
  severity: "leak",
  explanation:
    "A thread has one `RustCallStatus` for all its calls, and an error's buffer is a slice of it. The call that frees " +
    "the buffer first fills that status with zeros, so Rust is given an empty buffer to free.",
  versions: ["0.5.2"],
  proof: {
    kind: "mend",
    trigger,
    edits: [
      {
        file: /UniffiHelpers\.java$/,
        anchor: /REUSABLE_STATUS\.get\(\)/g,
        replacement: "UniffiRustCallStatus.allocate(java.lang.foreign.Arena.ofAuto())",
      },
    ],
    fails: ({ check }) => check === "ownership",
  },
  witnesses: { java: ["0b86861f", "77a21866", "ca5a37f8"] },
};
