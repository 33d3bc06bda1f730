import { type Cause, types } from "../../cause-kit.js";
import { isOptionalPrimitive } from "../crossing.js";

export const boltffiPythonCallbackOptional: Cause = {
  id: "boltffi-python-callback-optional",
  title: "The Python target refuses a callback that takes an optional number",
  severity: "build",
  explanation:
    "The Python target has no conversion for a callback's parameter that is an optional number, and refuses the " +
    "whole crate.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: types(({ type, slots }) =>
      slots.join() === "callback-param" && isOptionalPrimitive(type) ? type.inner : undefined,
    ),
    fails: ({ stage, detail }) => stage === "generate" && detail.includes("unsupported callback method parameter"),
  },
  witnesses: { python: ["1ad5fda6"] },
};
