import type { Cause } from "../../cause-kit.js";
import { type Role, declaredNames } from "../../declared-names.js";

const stored: readonly Role[] = ["record", "data-enum"];
const returned: readonly Role[] = [...stored, "enum", "object"];

/** By the variable's name, the declarations that are named while it is in scope. */
const hidden = new Map<string, readonly Role[]>([
  ["a", [...stored, "object", "data-variant"]],
  ["r", stored],
  ["w", stored],
  ["err", [...returned, "callback"]],
  ["result", returned],
]);

export const cppTypeNamedLikeParameter: Cause = {
  id: "cpp-type-named-like-parameter",
  title: "A type named like a variable of the C++ header, such as `a`, is hidden by it",
  severity: "build",
  explanation:
    "The comparison operators of a record name their parameters `a` and `b`. A type named `a` is hidden by the " +
    "first, and the header does not compile. So it is with `r` and `w` in the codecs, and `err` and `result` in a " +
    "function.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger: declaredNames(({ name, role }) => hidden.get(name)?.includes(role) === true) },
  witnesses: { cpp: ["afe7545c"] },
};
