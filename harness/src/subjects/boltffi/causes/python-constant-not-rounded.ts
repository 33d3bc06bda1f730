import { floatNumber } from "../../../model/value.js";
import { type Cause, constants } from "../../cause-kit.js";

const largest = floatNumber("f32", 0x7f7fffffn);

export const pythonConstantNotRounded: Cause = {
  id: "python-constant-not-rounded",
  title: "Python refuses the library's own constant for the largest `f32`",
  severity: "wrong-value",
  explanation:
    "The digits of an `f32` constant are read as an `f64` and never rounded. So `3.4028235e38`, which in Rust is " +
    "`f32::MAX`, is a little more in Python, and a function that takes an `f32` raises `OverflowError`.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: constants(
      (value) =>
        value.kind === "float" && value.width === "f32" && Math.abs(floatNumber("f32", value.bits)) === largest,
    ),
    fails: ({ check, detail }) => check === "value" && detail.includes("OverflowError"),
  },
  witnesses: { python: ["2a12324b"] },
};
