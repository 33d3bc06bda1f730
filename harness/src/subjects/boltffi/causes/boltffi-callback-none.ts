import type { Cause } from "../../cause-kit.js";

export const boltffiCallbackNone: Cause = {
  id: "boltffi-callback-none",
  title: "another method or object is called",
  severity: "crash",
  explanation:
    "The macros give a callback an absent optional number as an empty buffer. The bindings begin by reading a tag " +
    "from it, so the callback fails or the process ends.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: {
    dart: ["da73cd3e"],
    dotnet: ["cbef06e4"],
    java: ["a21a90ba"],
    kotlin: ["a7fc7c9b"],
    swift: ["d37abd5b"],
  },
};
