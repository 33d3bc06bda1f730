import { floatNumber, floatValue } from "../../../model/value.js";
import { type Cause, values } from "../../cause-kit.js";

export const boltffiPythonInfinity: Cause = {
  id: "boltffi-python-infinity",
  title: "Python refuses an infinite `f32` as an overflow",
  severity: "wrong-value",
  explanation:
    "The extension refuses an `f32` whose size is over `FLT_MAX`, and makes no exception for the infinities. In a " +
    "callback's result the refusal is only printed, and Rust gets zeros in place of the whole value.",
  versions: ["0.32.1"],
  proof: {
    kind: "mend",
    // A returned record is made by its class, which checks its fields as it does a caller's.
    trigger: values((value, { direction, slots }) => {
      const isInfinite =
        value.kind === "float" && value.width === "f32" && Math.abs(floatNumber("f32", value.bits)) === Infinity;
      return isInfinite && (direction === "to-rust" || slots.at(-1) === "field") ? floatValue("f32", 1.5) : undefined;
    }),
    // The test itself is no anchor, since it is left out where only Python code writes an f32.
    edits: [
      {
        file: /_native\.c$/,
        anchor: /#include <math\.h>/,
        replacement: "$&\n#undef FLT_MAX\n#define FLT_MAX INFINITY",
      },
    ],
    fails: ({ check, stage }) => check === "value" && stage === "inspect",
  },
  witnesses: { python: ["03d310ef", "5208825d", "9a150207", "b294c164", "daab6b0d"] },
};
