import { type Cause, types } from "../../cause-kit.js";
import { isOptionalPrimitive } from "../crossing.js";

export const boltffiCallbackNone: Cause = {
  id: "boltffi-callback-none",
  title: "A callback cannot be passed an absent optional number",
  severity: "crash",
  explanation:
    "The macros give a callback an absent optional number as an empty buffer. The bindings begin by reading a tag " +
    "from it, so the callback fails or the process ends.",
  versions: ["0.32.1"],
  proof: {
    kind: "mend",
    trigger: types(({ type, slots }) =>
      slots.join() === "callback-param" && isOptionalPrimitive(type) ? type.inner : undefined,
    ),
    edits: [
      {
        crate: "boltffi_macros",
        file: /wrapper\/callback\.rs$/,
        anchor: /(?<=#buffer = if )#value\.is_some\(\)/,
        replacement: "true",
      },
    ],
  },
  witnesses: {
    dart: ["da73cd3e"],
    dotnet: ["cbef06e4"],
    java: ["a21a90ba"],
    kotlin: ["a7fc7c9b"],
    swift: ["d37abd5b"],
  },
};
