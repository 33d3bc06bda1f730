import { isScalar } from "../../../model/type.js";
import { type Cause, types } from "../../cause-kit.js";

const trigger = types(({ type, slots: [slot, ...inner], callable: { returns } }) => {
  const isInRegister =
    /^f\d/.test(type.kind) &&
    slot === "callback-param" &&
    inner.every((each) => each === "optional" || each === "custom");
  return isInRegister && returns && !isScalar(returns) ? { kind: "i32" } : undefined;
});

export const pythonArmSoftFloat: Cause = {
  id: "python-arm-soft-float",
  title: "On 32-bit ARM, a Python callback that returns a string or a container gets wrong floats",
  severity: "memory",
  explanation:
    "ctypes cannot return a struct from a callback, so the bindings make such a method with libffi, and name its " +
    "calling convention by a number. On ARM that is the soft-float one, where Rust passes floats in the floating- " +
    "point registers. The float is then read from another argument's place, and so is each argument after it, " +
    "pointers too.",
  avoid: "Pass the float's bits as an integer.",
  versions: ["0.26.0"],
  proof: {
    kind: "mend",
    trigger,
    fails: ({ stage, check }) => stage === "inspect" && check !== "layout",
    edits: [{ file: /\.py$/, anchor: /return 2 if x86/, replacement: '$& or platform.machine().startswith("arm")' }],
  },
  witnesses: { python: ["324ee115", "8a2c85e3"] },
};
