import type { Capabilities, TypeClass } from "../../../model/capabilities.js";
import { namesOf } from "../../../model/rewrite.js";
import { integerKinds, leafKinds } from "../../../model/type.js";
import { wordSet } from "../../../support/text.js";
import { isRaw } from "./crossing.js";

const values: readonly TypeClass[] = [...leafKinds, "usize", "optional", "list", "map", "record", "enum", "data-enum"];

/** The keywords of C#, C and Python that the macro refuses with a clear error. */
const forbidden = wordSet(`abstract add alias allows and args as ascending assert async await base bool break by byte
  case catch char checked class const continue decimal def default del delegate descending do double dynamic elif else
  enum equals event except explicit extension extern false False field finally fixed float for foreach from global goto
  group if implicit import in init int interface internal into is join lambda let lock long managed nameof namespace new
  nint nonlocal not notnull nuint null object on operator or orderby out override params partial pass private protected
  public raise readonly record ref remove required return sbyte scoped sealed select set short signed sizeof stackalloc
  static string struct switch this throw true True try typedef typeof uint ulong unchecked unmanaged unsafe unsigned
  ushort using value var virtual void volatile when where while with yield`);

/** From the documentation of `#[ffi]`, and of the modules `wire` and `asynk`. An object is a service. */
export const capabilities: Capabilities = {
  features: [
    "constructors",
    "methods",
    "aligned-objects",
    "errors",
    "async",
    "async-threads",
    "cancellation",
    "borrowed",
    "docs",
    "enum-values",
  ],
  holds: {
    param: [...values, "object"],
    result: [...values, "object"],
    field: values,
    "variant-field": values,
    "error-field": values,
    optional: values,
    list: values,
    "map-key": [...integerKinds, "bool", "string", "enum"],
    "map-value": values,
  },
  maxParams: 127,
  usesRegisters: true,
  copiesRecords: true,
  lacks: {
    features: ["statics", "untyped-errors", "error-messages", "unchecked-panics", "defaults"],
    types: ["iterator", "set"],
  },
  undrawn: [
    "`ffi::String`, `ffi::Vec`, `ffi::Slice` and `ffi::Option`: strings, lists and optionals cross in a `Wire`.",
    "Async constructors, which need another service for their runtime.",
    "Plugins, which the manual calls experimental.",
  ],
  refuses(signature, api) {
    const { owner, returns, params, async } = signature;
    const variants = [...api.enums.flatMap((each) => each.variants), ...api.errors.flatMap(({ codes }) => codes)];
    if (variants.some(({ fields }) => fields.length > 1)) return "a variant holds at most one value";
    if (returns?.kind === "object" && owner?.role !== "constructor") return "only a constructor returns a service";
    if (async && owner === undefined) return "only a service's members can be async";
    if (async && params.some(({ borrowed, type }) => borrowed ?? type.kind === "object"))
      return "an async method takes no reference";
    const isNew = (name: string): boolean =>
      name === "new" && api.signatures.some((each) => each.name === name && each.owner?.role === "constructor");
    const word = namesOf(api).find(({ name }) => forbidden.has(name) && !isNew(name));
    return word && `its macro refuses keywords of other languages, such as \`${word.name}\``;
  },
  omits({ owner, params, async }, api) {
    if (async && owner?.role === "constructor") return "an async constructor";
    const isLent = params.some(
      ({ type, borrowed }) => borrowed && type.kind !== "object" && !(type.kind === "record" && isRaw(api, type)),
    );
    return isLent ? "a reference to anything but a service or a plain struct" : undefined;
  },
};
