import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const trigger = declaredNames(({ name, role }) => name === "other" && (role === "field" || role === "variant-field"));

export const dartFieldNamedOther: Cause = {
  id: "dart-field-named-other",
  title: "In Dart, two records with a field `other` are never equal",
  severity: "wrong-value",
  explanation:
    "The parameter of `operator ==` is named `other`, and hides the field. So the other record is compared with " +
    "its own field.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger },
  witnesses: { dart: ["9df5b2e9"] },
};
