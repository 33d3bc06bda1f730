import type { Cause } from "../../cause-kit.js";
import { declaredNames, typeRoles } from "../../declared-names.js";

export const rubyTypeCase: Cause = {
  id: "ruby-type-case",
  title: "A type whose name starts with no capital is no constant in Ruby",
  severity: "build",
  explanation:
    "The name of a type or of a variant with data is written as it is. `class a_b` is then a syntax error, and " +
    "`a_b = Data.define(…)` sets a local variable, so that the module loads and the record cannot be made.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: declaredNames(({ name, role }) => [...typeRoles, "data-variant"].includes(role) && !/^\p{Lu}/u.test(name)),
    fails: ({ check }) => check === "build" || check === "value",
  },
  witnesses: { ruby: ["34e389a8"] },
};
