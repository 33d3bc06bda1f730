import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const trigger = declaredNames(
  ({ name, role }, _, others) => role === "data-variant" && others.some((other) => name === `FieldOf${other.name}`),
);

export const swiftBridgeVariantFieldOf: Cause = {
  id: "swift-bridge-variant-field-of",
  title: "A variant `FieldOfA` beside a variant `A` with data does not compile",
  severity: "build",
  explanation: "The header names the struct of `A`'s fields as it names the tag of a variant `FieldOfA`.",
  versions: ["0.1.59"],
  proof: { kind: "removal", trigger },
  witnesses: { swift: ["7013ff02"] },
};
