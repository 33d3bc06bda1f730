import { exported } from "../styles/go-names.js";
import {
  type DeclaredName,
  type Role,
  fieldRoles,
  memberRoles,
  parameterRoles,
  typeRoles,
  variantRoles,
} from "../../declared-names.js";

type Casing = (name: string) => string;

/** As the crate `heck` splits a name: a digit counts as being of the case of the letter before it. */
function wordsOf(name: string): string[] {
  const words = name.split(/_|(?<=[a-z]\d*)(?=[A-Z])|(?<=[A-Z]\d*)(?=[A-Z][a-z])/);
  return words.filter((word) => word !== "").map((word) => word.toLowerCase());
}

const upperFirst: Casing = (name) => name.charAt(0).toUpperCase() + name.slice(1);
const lowerFirst: Casing = (name) => name.charAt(0).toLowerCase() + name.slice(1);

const snake: Casing = (name) => wordsOf(name).join("_");
const pascal: Casing = (name) => wordsOf(name).map(upperFirst).join("");
const camel: Casing = (name) => lowerFirst(pascal(name));
const errorType: Casing = (name) => `${pascal(name).replace(/(Errors?|Exceptions?)$/, "")}Error`;
const goPascal: Casing = (name) => exported(snake(name));

function goCamel(name: string): string {
  const [first = "", ...rest] = wordsOf(name);
  return first + exported(rest.join("_"));
}

/** Kotlin's target splits at underscores alone, and keeps the capitals that it finds. */
const kotlinPascal: Casing = (name) => name.split("_").map(upperFirst).join("");
const kotlinCamel: Casing = (name) => lowerFirst(kotlinPascal(name));

const callables: readonly Role[] = ["function", ...memberRoles, "callback-method"];
const errors: readonly Role[] = ["error", "error-code"];

const javascript = [
  [camel, [...callables, ...parameterRoles]],
  [errorType, errors],
] as const;

/** By lane. A name of any other role is written as it is. `Error` stands for a target's `Exception` too. */
const casings: Readonly<Record<string, readonly (readonly [Casing, readonly Role[]])[]>> = {
  cpp: [
    [snake, callables],
    [errorType, errors],
  ],
  dart: [
    [camel, [...callables, ...parameterRoles, ...fieldRoles, "variant"]],
    [pascal, [...typeRoles, "data-variant"]],
    [errorType, errors],
  ],
  dotnet: [
    [camel, parameterRoles],
    [pascal, [...callables, ...fieldRoles, "error-code"]],
    [errorType, ["error"]],
  ],
  go: [
    [goCamel, parameterRoles],
    [goPascal, [...callables, ...typeRoles, ...fieldRoles, ...variantRoles]],
    [(name) => goPascal(errorType(name)), errors],
  ],
  kotlin: [
    [kotlinCamel, [...callables, ...parameterRoles, ...fieldRoles]],
    [kotlinPascal, ["data-variant"]],
    [pascal, ["error-code"]],
    [errorType, ["error"]],
  ],
  node: javascript,
  python: [
    [snake, [...callables, ...parameterRoles]],
    [pascal, ["error-code"]],
    [errorType, ["error"]],
  ],
  ruby: [
    [snake, [...callables, ...parameterRoles, "variant"]],
    [pascal, ["error-code"]],
    [errorType, ["error"]],
  ],
  swift: [
    [camel, [...callables, ...parameterRoles, ...fieldRoles, ...variantRoles, "error-code"]],
    [errorType, ["error"]],
  ],
  wasm: javascript,
};

/** The name in the case that the lane's target gives it, before any escape. Nothing, where it is written as it is. */
export function recased({ name, role }: DeclaredName, language: string): string | undefined {
  return casings[language]?.find(([, roles]) => roles.includes(role))?.[0](name);
}

export function spelling(declared: DeclaredName, language: string): string {
  return recased(declared, language) ?? declared.name;
}
