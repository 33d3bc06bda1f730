import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { upperCamel } from "../../heck-names.js";

const trigger = declaredNames(
  ({ name, role, owner = "" }) =>
    (role === "data-variant" || role === "error-code") && upperCamel(name) === upperCamel(owner),
);

export const variantNamedLikeEnum: Cause = {
  id: "variant-named-like-enum",
  title: "A variant or an error's code with the name of its enum does not compile",
  severity: "build",
  explanation: "Each is a class inside its enum's, and Java allows no class inside another of the same name.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger },
  witnesses: { java: ["15d800a8"] },
};
