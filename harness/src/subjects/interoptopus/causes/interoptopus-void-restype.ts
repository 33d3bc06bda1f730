import type { Cause } from "../../cause-kit.js";

export const interoptopusVoidRestype: Cause = {
  id: "interoptopus-void-restype",
  title: "In Python, a function with no result returns garbage",
  severity: "other",
  explanation:
    "`init_lib` sets no `restype` for a function with no result, so ctypes assumes `int`. The wrapper returns " +
    "that, which is whatever was left in the register.",
  versions: ["0.14.27"],
  proof: {
    kind: "prediction",
    states: ({ symptom }) => symptom === "Python declares a result as i32 where the library has void",
  },
  witnesses: { python: ["9e00419f"] },
};
