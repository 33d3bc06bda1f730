import { type Cause, misuseEnds } from "../../cause-kit.js";

const isCrash = misuseEnds(["use after close", "several threads"], "crashes in a call");

export const kotlinClosedArgument: Cause = {
  id: "kotlin-closed-argument",
  title: "Passing a closed object from Kotlin uses freed memory",
  severity: "memory",
  explanation:
    "A method tests whether its own object has been destroyed, and throws. An object that is an argument is " +
    "lowered by `uniffiCloneHandle`, which makes no such test, so Rust raises the count of an `Arc` that it has " +
    "freed.",
  versions: ["0.33.0"],
  proof: { kind: "prediction", states: (fault) => isCrash(fault) && fault.detail.includes("increment_strong_count") },
  witnesses: { kotlin: ["43c876fa"] },
};
