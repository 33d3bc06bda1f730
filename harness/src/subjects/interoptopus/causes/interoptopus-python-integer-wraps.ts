import { type Cause, keepsLowBits } from "../../cause-kit.js";

export const interoptopusPythonIntegerWraps: Cause = {
  id: "interoptopus-python-integer-wraps",
  title: "An integer that is out of range for its type reaches Rust from Python with only its low bits",
  severity: "wrong-value",
  explanation: "ctypes does not test the range of an integer, and neither do the wrappers round it.",
  versions: ["0.14.27"],
  proof: { kind: "prediction", states: keepsLowBits },
  witnesses: { python: ["9fc1ec1c"] },
};
