import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const trigger = declaredNames(
  ({ name, role, owner }) => (role === "data-variant" || role === "error-code") && name === owner,
);

export const variantNamedLikeEnum: Cause = {
  id: "variant-named-like-enum",
  title: "A variant with data, or an error's code, that is named like its own type does not compile",
  severity: "build",
  explanation:
    "Each variant is a class inside that of its enum, and extends it by its bare name. C# allows no member to have its class's name.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger },
  witnesses: { dotnet: ["a02fca9d"], java: ["9063f955"], kotlin: ["cb680c6f"] },
};
