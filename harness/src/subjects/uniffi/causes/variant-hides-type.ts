import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { upperCamel } from "../../heck-names.js";

const trigger = declaredNames(({ name, role, owner = "" }, language) =>
  language === "swift"
    ? role === "error-code" && upperCamel(name) === "String"
    : (role === "data-variant" || role === "error-code") && upperCamel(name) === upperCamel(owner),
);

export const variantHidesType: Cause = {
  id: "variant-hides-type",
  title: "A variant or an error's code hides a type that its enum needs",
  severity: "build",
  explanation:
    "In Kotlin each variant with data is a class inside its enum's, so one with the enum's own name is taken for " +
    "it. Swift keeps the capital of an error's code, so a code `String` hides the type.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger },
  witnesses: { kotlin: ["07053bbd"], swift: ["3e632bd6"] },
};
