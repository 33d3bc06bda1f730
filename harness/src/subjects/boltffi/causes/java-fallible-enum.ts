import type { Cause } from "../../cause-kit.js";
import { fallibleEnum } from "./fallible-enum.js";

export const javaFallibleEnum: Cause = {
  id: "java-fallible-enum",
  title: "The Java target refuses a function that returns a plain enum in a `Result`",
  severity: "build",
  explanation:
    "The result of a function that can fail comes through a pointer. The Java target reads a number or a record " +
    "from one, and no enum, so it skips the function and fails.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: fallibleEnum,
    fails: ({ stage, detail }) => stage === "generate" && detail.includes("direct enum function return"),
  },
  witnesses: { java: ["7ffad351"] },
};
