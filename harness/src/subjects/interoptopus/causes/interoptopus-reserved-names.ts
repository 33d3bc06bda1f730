import type { Interface } from "../../../model/interface.js";
import { namesOf } from "../../../model/rewrite.js";
import type { NamePosition } from "../../../model/trial.js";
import { type Cause, namesFound } from "../../cause-kit.js";
import { keywords } from "../../rust/syntax.js";
import { isWrittenType, recordedName } from "./triggers.js";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** With the macros of the two headers that are included. */
const c = words(`asm auto bool break case char const continue default do double else enum extern false float for goto if
  inline int long register restrict return short signed sizeof static struct switch true typedef typeof union unsigned void
  volatile while _Alignas _Bool _Complex _Generic _Noreturn __FILE__ INT32_MAX SIZE_MAX`);

const csharp =
  words(`abstract as base bool break byte case catch char checked class const continue decimal default delegate
  do double else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal
  is lock long namespace new null object operator out override params private protected public readonly ref return sbyte
  sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort
  using virtual void volatile while __arglist __makeref __reftype __refvalue`);

const python =
  words(`False None True and as assert async await break class continue def del elif else except finally for
  from global if import in is lambda nonlocal not or pass raise return try while with yield`);

function isPointer({ signatures, callbacks }: Interface, parameter: string): boolean {
  return [...signatures, ...callbacks.flatMap(({ methods }) => methods)]
    .flatMap(({ params }) => params)
    .some(({ name, type, borrowed }) => name === parameter && (borrowed ?? /^(string|object)$/.test(type.kind)));
}

function inC(name: string, position: NamePosition, isWindows: boolean, followsStar: () => boolean): boolean {
  const isParameter = position.endsWith("parameter");
  if (!isParameter && position !== "field" && position !== "type") return false;
  const written = position === "field" ? name : name.toLowerCase();
  // These leave a declaration with no name, which C allows. Only a qualifier may follow a `*`.
  if (
    isParameter
      ? written === "volatile" || (/^(register|inline)$/.test(written) && !followsStar())
      : position === "field" && /^(volatile|restrict)$/.test(written)
  )
    return false;
  const macros = isWindows ? /^(NULL|WIN32|errno)$/ : /^(linux|unix)$/;
  // A parameter of such a name hides the type from those after it.
  const typedefs = isWindows ? /^(u?int(\d+|ptr)|size|ptrdiff|wchar)_t$/ : /^u?int(\d+|ptr)_t$/;
  return c.has(written) || macros.test(written) || (position !== "field" && typedefs.test(written));
}

function inCsharp(name: string, position: NamePosition): boolean {
  if (position === "type" && /^(file|required|scoped)$/.test(name)) return true;
  if ((position === "variant" || position === "error-code") && name === "value__") return true;
  return position !== "method" && csharp.has(name);
}

/** Python gives these a meaning in a class's body. */
function inPython(name: string, position: NamePosition): boolean {
  if (position === "callback-parameter") return false;
  if (position === "field" && /^__(class|dict)__$/.test(name)) return true;
  return python.has(name) || (name === "__slots__" && position !== "type");
}

function isReserved(api: Interface, name: string, position: NamePosition, language: string): boolean {
  // A keyword of Rust's arrives with its `r#`, and the names of functions and of callbacks' methods with a prefix.
  if (keywords.has(name) || position === "function" || position === "callback-method") return false;
  if (position === "type" && !isWrittenType(api, name)) return false;
  const recorded = recordedName(name, position);
  if (language === "python") return inPython(recorded, position);
  if (language === "dotnet") return inCsharp(recorded, position);
  return inC(recorded, position, language === "c-windows", () => isPointer(api, name));
}

export const interoptopusReservedNames: Cause = {
  id: "interoptopus-reserved-names",
  title: "A name that the target language reserves is not escaped",
  severity: "build",
  explanation:
    "No backend has a list of keywords. C's also puts types and parameters in lower case, which makes `bool` of " +
    "`Bool`.",
  versions: ["0.14.27", "0.16.6"],
  proof: {
    kind: "removal",
    trigger: namesFound((api, language) =>
      namesOf(api).filter(({ name, position }) => isReserved(api, name, position, language)),
    ),
    fails: ({ check }) => check === "build",
  },
  witnesses: { c: ["7fba5c54"], "c-windows": ["b08bade3"], dotnet: ["0c7830a4", "9a22553b"], python: ["71a058c2"] },
};
