import { keywords } from "../../../languages/dotnet/reserved.js";
import { type Cause, wordSet } from "../../cause-kit.js";
import { spelling } from "./casing.js";
import { type DeclaredName, declaredNames, typeRoles, variantRoles } from "../../declared-names.js";
import { pythonKeywords } from "./keywords.js";

/** What TypeScript takes for no type's name, or reads as something else where a type is expected. */
const typescript =
  wordSet(`any bigint boolean case catch class const debugger default delete do export extends false finally
  function import in infer instanceof keyof never new null number object readonly string super switch symbol this throw
  true try typeof undefined unique unknown var void with`);

/** Only an object's name is bound in JavaScript, where strict mode reserves more. */
const strict = wordSet("arguments eval implements interface let package private protected public static yield");

const csharp = wordSet(keywords);

function isKeyword(declared: DeclaredName, language: string): boolean {
  const { name, role } = declared;
  if (language === "python")
    return (typeRoles.includes(role) || role === "error-code") && pythonKeywords.has(spelling(declared, language));
  if (language === "dotnet") return [...typeRoles, ...variantRoles].includes(role) && csharp.has(name);
  if (role === "object" && strict.has(name)) return true;
  return typeRoles.includes(role) && (typescript.has(name) || (role === "data-enum" && name === "as"));
}

export const typeNamedLikeKeyword: Cause = {
  id: "type-named-like-keyword",
  title: "A type named like a keyword of Python, TypeScript or C# is not escaped",
  severity: "build",
  explanation:
    "The targets for Python, JavaScript and C# escape the names of functions and parameters, but write a type's name " +
    "as it is. C#'s does so with a variant too. " +
    "Python's does the same with an error code in Pascal case, so a code named `None` is a syntax error too.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger: declaredNames(isKeyword) },
  witnesses: { dotnet: ["c57b4716"], node: ["75a4d7e7"], python: ["9448d818"], wasm: ["f69c8633"] },
};
