import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const trigger = declaredNames(
  ({ name, position, owner }) => (position === "variant" || position === "error-code") && name === owner,
);

export const variantNamedLikeEnum: Cause = {
  id: "variant-named-like-enum",
  title: "A variant with the name of its enum does not compile in C#",
  severity: "build",
  explanation:
    "Each variant is made by a static member of its name, and C# allows no member with the name of its class.",
  versions: ["0.16.6"],
  proof: { kind: "removal", trigger },
  witnesses: { dotnet: ["1377ac81", "e38875ce"] },
};
