import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { typeName } from "../styles/names.js";

const used: Readonly<Record<string, RegExp>> = {
  dotnet: /^Wire(Reader|Writer)$/,
  java: /^(String|Wire(Reader|Sizes|Writer))$/,
  kotlin: /^(Utf8Codec|Wire(Reader|Writer))$/,
};

const trigger = declaredNames(
  ({ name, role }, language) =>
    (role === "data-variant" || role === "error-code") && used[language]?.test(typeName(name)) === true,
);

export const variantHidesType: Cause = {
  id: "variant-hides-type",
  title: "A variant with data that is named like a type its enum uses, such as `String`, does not compile",
  severity: "build",
  explanation: "Each variant is a class inside that of its enum, where it hides any other type of its name.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger, fails: ({ stage }) => stage === "compile" },
  witnesses: { dotnet: ["f620848e"], java: ["0c36b1b5", "153387ae"], kotlin: ["3a4cf9e7"] },
};
