import { pascalCase } from "change-case";
import { dotnet } from "../../../languages/dotnet/consumer.js";
import type { Interface, Signature } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { type Type, isIntegerKind } from "../../../model/type.js";
import type { Lane } from "../../subject.js";
import { errorTypeName } from "./names.js";

const pascal = (name: string): string => pascalCase(name, { mergeAmbiguousCharacters: true });

const ofEveryClass = "Equals|GetHashCode|GetType|ToString";
const ofPlainClasses = `${ofEveryClass}|Finalize|MemberwiseClone|ReferenceEquals`;

/** The names that each kind of class has already. */
const taken = {
  library: "AbiVersion|Check|Equals|ReferenceEquals",
  object: `${ofPlainClasses}|Adopt|CloneHandle|Dispose|Handle|NativeHandle`,
  record: `${ofPlainClasses}|Clone|Deconstruct|EqualityContract|PrintMembers|ReadFrom|WriteTo`,
  error:
    `${ofEveryClass}|Code|Data|ErrorCode|FromError|GetBaseException|GetObjectData|HResult|HelpLink|InnerException|` +
    "Message|Source|StackTrace|TargetSite|WritePayload",
};

/** A member gets `_` after a name that is taken, or that is its class's own. */
function member(name: string, owner: string, kind: keyof typeof taken): string {
  const cased = pascal(name);
  return cased === owner || taken[kind].split("|").includes(cased) ? `${cased}_` : cased;
}

/** The class of the free functions gives way to a declared type. */
export function libraryClass({ records, enums, objects, callbacks }: Interface, space: string): string {
  const stem = space.replace(/.*\./, "");
  const isTaken = [...records, ...enums, ...objects, ...callbacks].some(({ name }) => name === `${stem}Library`);
  return `${stem}${isTaken ? "Native" : ""}Library`;
}

function callee({ name, owner }: Signature): string {
  if (owner === undefined) return `Functions.${member(name, "ProbeLibrary", "library")}`;
  if (owner.role === "constructor" && name === "new") return `new Api.${owner.object}`;
  const own = member(name, owner.object, "object");
  return owner.role === "method" ? own : `Api.${owner.object}.${own}`;
}

/** Bytes and lists of numbers cross as they lie in memory. */
function spanItem(type: Type): Type | undefined {
  if (type.kind === "bytes") return { kind: "u8" };
  if (type.kind !== "list") return undefined;
  const { kind } = type.item;
  return isIntegerKind(kind) || kind === "f32" || kind === "f64" ? type.item : undefined;
}

export function dotnetLane(api: Interface): Lane {
  const space = optionText(api, "generators.dotnet.name", "Probe");
  return {
    target: "dotnet",
    consumer: dotnet({
      aliases: (whole) => ({ Api: space, Functions: `${space}.${libraryClass(whole, space)}` }),
      project: `generated/${space}.csproj`,
      environment: 'export PROBE_LIBRARY="$BINDCHECK_LIBRARY"',
      load: "Functions.Check();",
      type: (name) => `Api.${name}`,
      callback: (name) => `Api.I${name}`,
      list: (item) => `IReadOnlyList<${item}>`,
      map: (key, value) => `IReadOnlyDictionary<${key}, ${value}>`,
      spanItem,
      field: (name, owner) => member(name, owner, "record"),
      errorField: (name, code) => member(name, pascal(code.name), "error"),
      variant: (declaration, variant) => `Api.${declaration.name}.${variant.name}`,
      errorClass: (domain, code) => `Api.${errorTypeName(domain.name, "Exception")}.${pascal(code.name)}`,
      callee,
      callbackMethod: pascal,
      cancellation: () => "cancellation",
      message: `error.GetType().Namespace == "${space}" ? error.Message : $"{error.GetType().Name}: {error.Message}"`,
      release: "((IDisposable)value).Dispose();",
    }),
  };
}
