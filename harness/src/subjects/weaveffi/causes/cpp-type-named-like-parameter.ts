import type { Cause } from "../../cause-kit.js";

export const cppTypeNamedLikeParameter: Cause = {
  id: "cpp-type-named-like-parameter",
  title: "a name that is taken, as type: the generated code does not compile",
  severity: "build",
  explanation:
    "The comparison operators of a record name their parameters `a` and `b`. A type named `a` is hidden by the " +
    "first, and the header does not compile.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { cpp: ["afe7545c"] },
};
