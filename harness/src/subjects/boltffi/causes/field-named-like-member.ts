import { type Cause, wordSet } from "../../cause-kit.js";
import { type DeclaredName, declaredNames, failsToCompileOrLoad } from "../../declared-names.js";
import { snake } from "../../heck-names.js";

const codec = wordSet("decode encode");
const ofRecords = wordSet(
  `clone deconstruct equality_contract equals get_hash_code get_type memberwise_clone print_members reference_equals
  to_string`,
);
const ofDartObjects = wordSet("hash_code no_such_method override runtime_type to_string");

function isTaken({ name, position, role }: DeclaredName, language: string): boolean {
  const [word, isField] = [snake(name), position === "field"];
  if (language === "python") return isField && word === "mro";
  if (language === "dart") return isField ? ofDartObjects.has(word) : role === "variant" && word === "value";
  if (language !== "dotnet") return false;
  const isNested = role === "data-variant" || role === "error-code";
  return ((isField || isNested) && codec.has(word)) || (isField && ofRecords.has(word));
}

export const fieldNamedLikeMember: Cause = {
  id: "field-named-like-member",
  title: "A field or a variant named like a member of its class, such as `to_string`, breaks the bindings",
  severity: "build",
  explanation:
    "Only keywords are escaped. A C# record has `Encode`, `Decode` and the members of every record, a Dart class " +
    "those of every object, and a Dart enum `value`. A Dart field `override` hides the annotation. " +
    "Python's `dataclass` takes the class's own `mro` for the " +
    "field's default.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger: declaredNames(isTaken), fails: failsToCompileOrLoad },
  witnesses: {
    dart: ["4619c2d0", "82f02f8a", "947c04d9"],
    dotnet: ["2964fb4d", "36a7eeb8", "98068a98"],
    python: ["652cd238"],
  },
};
