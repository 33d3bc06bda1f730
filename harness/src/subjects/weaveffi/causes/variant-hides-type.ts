import type { Cause } from "../../cause-kit.js";
import { declaredNames, kotlinName } from "../../declared-names.js";
import { spelling } from "./casing.js";

const trigger = declaredNames((declared, language) => {
  const { role, held = [] } = declared;
  const written = spelling(declared, language);
  if (language !== "kotlin")
    return role === "data-variant" && held.some((type) => "name" in type && type.name === written);
  // An error has a code and a message.
  const own = role === "error-code" ? ["Int", "String"] : [];
  return own.includes(written) || held.some((type) => kotlinName(type) === written);
});

export const variantHidesType: Cause = {
  id: "variant-hides-type",
  title: "A variant named like the type of a field, as in `Circle(Circle)`, hides that type",
  severity: "build",
  explanation:
    "Each variant with data becomes a class inside its enum's, and the fields' types are written with no " +
    "namespace. So in `enum Shape { Circle(Circle) }` the field has the variant's type. In Kotlin a variant or an" +
    " error's code named `String` or `Int` hides the built-in type too.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger },
  witnesses: { cpp: ["6b7b01aa"], dotnet: ["8642dbc0"], kotlin: ["81ca0c40", "9ed6b85e"] },
};
