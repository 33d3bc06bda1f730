import type { Cause } from "../../cause-kit.js";
import { declaredNames, failsToCompileOrLoad } from "../../declared-names.js";

const lanes = { "data-variant": ["cpp", "dotnet", "kotlin", "ruby"], "error-code": ["cpp", "dart"] };

const trigger = declaredNames(
  ({ name, role, owner }, language) =>
    (role === "data-variant" || role === "error-code") && lanes[role].includes(language) && name === owner,
);

export const variantNamedLikeEnum: Cause = {
  id: "variant-named-like-enum",
  title: "A variant with data, or an error's code, that is named like its own type does not compile",
  severity: "build",
  explanation:
    "Each variant with data becomes a class inside its enum's, where C++ and C# forbid the enum's own name, and " +
    "Kotlin and Ruby then take it for the enum. In C++ and Dart, a code and its domain both become one class, as " +
    "`OutageError` does.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger, fails: failsToCompileOrLoad },
  witnesses: { cpp: ["da0149db"], dart: ["bde39022"], dotnet: ["73bf4c8b"], kotlin: ["40299308"], ruby: ["19aee394"] },
};
