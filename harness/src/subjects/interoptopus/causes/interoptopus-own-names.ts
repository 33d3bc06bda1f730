import type { Interface, Signature } from "../../../model/interface.js";
import { namesOf } from "../../../model/rewrite.js";
import { type Cause, names, namesFound, wordSet } from "../../cause-kit.js";
import { nameInLibrary, returnsStatus } from "../names.js";
import { isWrittenType, recordedName } from "./triggers.js";

function slicesOf({ params }: Signature): Signature["params"] {
  return params.filter(({ type }) => type.kind === "list" || type.kind === "bytes");
}

function usedInPython(signature: Signature): string[] {
  const takes = (kind: string): boolean => signature.params.some(({ type }) => type.kind === kind);
  return [
    "c_lib",
    ...(signature.owner?.role === "constructor" ? ["ctx", "ctypes"] : []),
    ...(signature.returns?.kind === "string" ? ["ctypes"] : []),
    ...(takes("string") ? ["ctypes", "hasattr"] : []),
    ...(takes("callback") ? ["callbacks", "hasattr"] : []),
    ...slicesOf(signature).flatMap(({ type }) => ["ctypes", "getattr", "hasattr", "len", nameInLibrary(type)]),
  ];
}

function usedInCsharp(signature: Signature): string[] {
  const { owner, throws, returns } = signature;
  const slices = slicesOf(signature);
  return [
    ...(owner ? ["Interop"] : []),
    ...(throws || returnsStatus(signature) ? ["rval"] : []),
    ...(returns?.kind === "string" && (owner || slices.length > 0) ? ["s", "Marshal"] : []),
    ...slices.flatMap(({ name }) => ["GCHandle", "GCHandleType", `${name}_pinned`, `${name}_slice`]),
  ];
}

const types: Readonly<Record<string, RegExp>> = {
  python: /^(c_lib|callbacks|ctypes|getattr|hasattr|init_lib|len|object|property|staticmethod|StopIteration)$/,
  dotnet:
    /^(CallingConvention|Exception|GCHandle(Type)?|IDisposable|IEnumera(ble|tor)|IndexOutOfRangeException|IntPtr|Interop|LayoutKind|Marshal|UnmanagedType|var)$/,
};

function hidesInPython({ records }: Interface, field: string): boolean {
  const isFollowed = records.some(({ fields }) => fields.slice(0, -1).some(({ name }) => name === field));
  return field === "_fields_" || field === "_pack_" || (field === "property" && isFollowed);
}

const trigger = namesFound((api, language) => {
  const used = language === "python" ? usedInPython : usedInCsharp;
  const hides = (param: string): boolean =>
    api.signatures.some(
      (each) => each.params.some(({ name }) => name === param) && used(each).includes(recordedName(param, "parameter")),
    );
  return namesOf(api).filter(({ name, position }) => {
    if (position === "type") return types[language]?.test(name) === true && isWrittenType(api, name);
    return position === "field"
      ? language === "python" && hidesInPython(api, name)
      : position === "parameter" && hides(name);
  });
});

/** What 0.16 names inside a type's class, where a variant's member hides it too. */
const inClasses = wordSet(`EditorBrowsableState Encoding Exception IntPtr LayoutKind Marshal MarshalMode Marshaller
  MarshallerMeta MethodImplOptions System Unmanaged`);
const besideClasses =
  wordSet(`AsyncCallbackCommonNative AsyncOutcomeTag BinaryReader BinaryWriter Bool CallingConvention
  EnumException GCHandle IDisposable IResult Interlocked Interop InteropException Task TaskHandle Unit WireBuffer WireInterop`);

const newerTrigger = names((name, position) =>
  position === "type"
    ? inClasses.has(name) || besideClasses.has(name)
    : (position === "variant" || position === "error-code") && inClasses.has(name),
);

export const interoptopusOwnNames: Cause = {
  id: "interoptopus-own-names",
  title: "A name hides one that the bindings themselves use",
  severity: "build",
  explanation:
    "The wrappers use their own locals, globals and built-ins by plain names, in the same scope as the " +
    "interface's. In Python a field named `property` replaces the decorator of the next field, and a parameter " +
    "named `c_lib` the library. In C# a parameter named `rval` collides with a local, and in 0.16 " +
    "a type named `Unmanaged` with a class that each type has inside it.",
  versions: ["0.14.27", "0.16.6"],
  proof: [
    {
      kind: "removal",
      versions: "<0.16",
      trigger,
      // Python finds out only when the wrapper is called.
      fails: ({ check }) => check === "build" || check === "value",
    },
    { kind: "removal", versions: ">=0.16", trigger: newerTrigger, fails: ({ stage }) => stage === "compile" },
  ],
  witnesses: { dotnet: ["6f2225eb", "903e242a", "b209162a", "c854e3da"], python: ["674d2eb3"] },
};
