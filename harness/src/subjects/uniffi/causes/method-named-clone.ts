import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const trigger = declaredNames(
  ({ name, role }) => (role === "method" || role === "callback-method") && name === "clone",
);

export const methodNamedClone: Cause = {
  id: "method-named-clone",
  title: "A method named `clone` is not the one that is called",
  severity: "build",
  explanation:
    "The scaffolding calls the method on the object's `Arc`, which has a `clone` of its own. Unless the method " +
    "returns that very `Arc`, the result has the wrong type.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger },
  witnesses: { all: ["9df51636"] },
};
