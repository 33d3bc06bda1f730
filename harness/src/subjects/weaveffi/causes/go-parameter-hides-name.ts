import { type Type, isIntegerKind, partsOf } from "../../../model/type.js";
import type { Cause } from "../../cause-kit.js";
import { exported } from "../styles/go-names.js";
import { spelling } from "./casing.js";
import { type DeclaredName, declaredNames, parameterRoles } from "../../declared-names.js";

/** The predeclared names with which Go spells a type. */
function predeclared(type: Type): string[] {
  const { kind } = type;
  if (isIntegerKind(kind)) return [`${kind.startsWith("u") ? "u" : ""}int${kind.slice(1)}`];
  if (kind === "f32" || kind === "f64") return [`float${kind.slice(1)}`];
  if (kind === "bytes") return ["byte"];
  if (kind === "iterator") return ["bool", ...predeclared(type.item)];
  return kind === "string" || kind === "bool" ? [kind] : partsOf(type).flatMap(predeclared);
}

function hides(declared: DeclaredName, language: string, others: readonly DeclaredName[]): boolean {
  const { name, role, callable } = declared;
  if (callable === undefined || !parameterRoles.includes(role)) return false;
  // A wrapper converts its result. A callback's trampoline converts its parameters, and keeps their C names.
  const isWrapper = role === "parameter";
  const written = isWrapper ? spelling(declared, language) : name;
  const converted = isWrapper ? [callable.returns ?? []].flat() : callable.params.map(({ type }) => type);
  const locals = isWrapper ? others.map((other) => `c${exported(other.name)}`) : [];
  // cgo writes the type of an async call's completion function as `*[0]byte`.
  if (isWrapper && "async" in callable && callable.async && written === "byte") return true;
  return /^wv[A-Z]/.test(written) || ["nil", ...locals, ...converted.flatMap(predeclared)].includes(written);
}

export const goParameterHidesName: Cause = {
  id: "go-parameter-hides-name",
  title: "A parameter named `nil`, `string` or like a helper hides it from the Go wrapper",
  severity: "build",
  explanation:
    "The Go target escapes keywords and a few locals, but not Go's predeclared names, its own helpers, which start " +
    "with `wv`, or the local that it makes for another parameter. A body that needs the hidden name does not " +
    "compile.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger: declaredNames(hides) },
  witnesses: { go: ["94c0f96c"] },
};
