import { wordsOf } from "../../../support/text.js";
import type { Cause } from "../../cause-kit.js";
import { spelling } from "./casing.js";
import { type Role, declaredNames, memberRoles, typeRoles } from "../../declared-names.js";

type Taken = ReadonlyMap<string, readonly Role[]>;

const errors: readonly Role[] = ["error", "error-code"];
const stored: readonly Role[] = ["record", "data-enum"];

/** A record `Map` gets the codec `wvWriteMap`, and an error `Take` the function `wvTakeError`. */
const go: Taken = new Map([
  ["C", [...typeRoles, "function"]],
  ["Check", typeRoles],
  ["DebugLive", typeRoles],
  ["Error", [...typeRoles, ...errors]],
  ...["List", "Map", "Nilable", "Optional"].map((name) => [name, stored] as const),
  ...["Callback", "Domain", "Set", "Take", "TakeBoxed"].map((stem) => [`${stem}Error`, ["error"]] as const),
]);

const javascript: Taken = new Map<string, readonly Role[]>([
  ["CancelledError", ["enum", "data-enum", "object", "error"]],
  ["Error", ["enum", "object", ...errors]],
  ["IterableIterator", typeRoles],
  ["NativeIterator", typeRoles],
  ["Symbol", ["enum", "object"]],
  ["code", ["error-field"]],
  ["constructor", ["error-field", "static"]],
  ["tag", ["variant-field"]],
]);

function taken(roles: readonly Role[], text: string): [string, readonly Role[]][] {
  return wordsOf(text).map((name) => [name, roles]);
}

const byLanguage: Readonly<Record<string, Taken>> = {
  cpp: new Map([
    ...taken([...typeRoles, ...errors], "Error InternalError LoadError"),
    ...taken(typeRoles, "BufferReader BufferWriter CancelToken Cancelled Errors Handle OwnedRun Range"),
  ]),
  dotnet: new Map([
    ...taken([...typeRoles, "data-variant"], "FfiBufferReader FfiBufferWriter InvalidOperationException"),
    ...taken(typeRoles, "Exception Ffi FfiCall FfiCallback FfiEquality FfiError FfiRun FfiSequence NativeMethods"),
    ...taken([...stored, "data-variant"], "EqualityContract PrintMembers ReadFrom ToString WriteTo"),
    ...taken([...stored, "data-variant", "object"], "Equals GetHashCode"),
    ...taken(["record", "data-variant"], "Deconstruct"),
    ...taken(["data-variant"], "Clone"),
    ...taken(["object"], "Adopt CloneHandle Dispose Handle NativeHandle"),
  ]),
  go,
  node: javascript,
  swift: new Map([
    ...taken(
      typeRoles,
      "NativeSequence WvBox WvCodable WvContinuation WvDomain WvError WvObject WvReader WvRun WvVtable WvWriter",
    ),
    ...taken(typeRoles, "ProbeLibrary"),
    ...taken(["function"], "wvLoad"),
    ...taken(memberRoles, "wvTakeString wvTrap"),
  ]),
  wasm: javascript,
};

export const declarationNamedLikeRuntime: Cause = {
  id: "declaration-named-like-runtime",
  title: "A declaration named like one of the runtime, such as `Error`, clashes with it",
  severity: "build",
  explanation:
    "The generated package declares names of its own beside the library's, and uses some of its language's. " +
    "Functions make way for most of them, but types do not: a Go type `Check` is declared twice, and a TypeScript " +
    "enum `Error` hides the class that the errors extend. In TypeScript a field can also take the place of `tag` or " +
    "`code`. In C++ an error's code `Internal` becomes a second `InternalError`, and a type `Handle` or `Range` is " +
    "taken for the runtime's. In C# a type cannot be named like a member that its class is given, such as `Handle`.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: declaredNames(
      (declared, language) => byLanguage[language]?.get(spelling(declared, language))?.includes(declared.role) === true,
    ),
  },
  witnesses: {
    cpp: ["144462aa"],
    dotnet: ["26345977", "5a5c2152"],
    go: ["4fc96471"],
    node: ["2a28d567"],
    swift: ["74c05a22", "0e254382"],
    wasm: ["49aa9e2c"],
  },
};
