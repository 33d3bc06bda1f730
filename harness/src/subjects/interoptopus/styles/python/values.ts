import { type LiteralSyntax, literal } from "../../../../languages/literals.js";
import { literalSyntax } from "../../../../languages/python/literals.js";
import type { PythonStyle } from "../../../../languages/python/style.js";
import {
  construct,
  read as readLeaf,
  readChoice,
  suite,
  write as writeLeaf,
} from "../../../../languages/python/values.js";
import { type Interface, declared } from "../../../../model/interface.js";
import { type NamedType, type Type, isArray, isScalar } from "../../../../model/type.js";
import type { Value } from "../../../../model/value.js";
import type { Code } from "../../../../support/code.js";
import { HarnessError } from "../../../../support/errors.js";
import { memberProbes } from "../../../plain/names.js";
import { nameInLibrary } from "../../names.js";

export const style: PythonStyle = {
  environment: 'export PYTHONPATH="$PWD/generated:$PWD/consumer" PROBE_LIBRARY="$BINDCHECK_LIBRARY"',
  type: (name) => `api.${name}`,
  field: (name) => name,
  variant: (declaration, variant) => `api.${declaration.name}.${variant.name}`,
  errorClass: () => "Exception",
  callable: (name) => name,
  isInitialiser: () => false,
  message: 'f"{type(error).__name__}: {error}"',
};

export function classOf(type: Type): string {
  return style.type(nameInLibrary(type));
}

/** A wrapper takes bytes for a string and an array for a slice. Inside another value they are ctypes's own. */
function packed(type: Type, parts: string, isArgument: boolean): string {
  if (type.kind === "string") return isArgument ? parts : `pointer(script, ${parts})`;
  if (isArray(type)) return `tuple(${parts})`;
  return `${isArgument ? "array" : "sliced"}(script, ${classOf(type)}, ${parts})`;
}

export function option(type: Type, value?: string): string {
  return `${classOf(type)}(${value === undefined ? "" : `${value}, 1`})`;
}

export function read(type: Type, isArgument = false): string {
  if (isScalar(type)) return readLeaf(type, {});
  switch (type.kind) {
    case "string":
    case "bytes":
      return packed(type, "script.binary()", isArgument);
    case "list":
      return packed(type, `script.items(lambda: ${read(type.item)})`, isArgument);
    case "optional":
      return `(${option(type, read(type.inner))} if script.boolean() else ${option(type)})`;
    case "record":
    case "enum":
    case "object":
      return `read_${type.name}(script)`;
    default:
      throw new HarnessError(`Interoptopus has no ${type.kind} to read`);
  }
}

const idiomatic = literalSyntax(style);

/** As `read`, with the value written out. */
export function written(api: Interface, type: Type, value: Value): string {
  const syntax: LiteralSyntax = {
    ...idiomatic,
    string: (text) => packed({ kind: "string" }, `${idiomatic.string(text)}.encode()`, false),
    bytes: (bytes) => packed({ kind: "bytes" }, idiomatic.bytes(bytes), false),
    none: (of) => option(of),
    some: (inner, of) => option(of, inner),
    list: (items, of) => packed(of, idiomatic.list(items, of), of === type),
  };
  if (value.kind === "string") return `${idiomatic.string(value.value)}.encode()`;
  return value.kind === "bytes" ? packed(type, idiomatic.bytes(value.value), true) : literal(api, type, value, syntax);
}

export function write(type: Type, value: string, depth = 0): Code {
  if (isScalar(type)) return writeLeaf(type, value, {});
  switch (type.kind) {
    case "string":
      return `write_text(out, ${value})`;
    case "bytes":
      return `out.binary(${value}.bytearray())`;
    case "list":
      return [
        `out.word(len(${value}))`,
        suite(`for item${depth} in ${value}`, write(type.item, `item${depth}`, depth + 1)),
      ];
    case "optional":
      return suite(`if is_present(out, ${value})`, write(type.inner, `${value}.value`, depth));
    case "record":
    case "enum":
    case "object":
      return `write_${type.name}(out, ${value})`;
    default:
      throw new HarnessError(`Interoptopus has no ${type.kind} to write`);
  }
}

function readBody({ kind, name }: NamedType, api: Interface): Code {
  if (kind === "object") return `return session.lend(script.integer(), api.${name}.${memberProbes(name).make.name})`;
  if (kind === "record")
    return `return ${construct(style.type(name), declared(api.records, name).fields, style, (type) => read(type))}`;
  const declaration = declared(api.enums, name);
  return readChoice(declaration.variants, (variant) => style.variant(declaration, variant));
}

function writeBody({ kind, name }: NamedType, api: Interface): Code {
  if (kind === "object") return `session.hold(out, value, value.${memberProbes(name).serial.name}())`;
  if (kind === "record")
    return declared(api.records, name).fields.map((each) => write(each.type, `value.${each.name}`));
  const declaration = declared(api.enums, name);
  return [
    `variants = [${declaration.variants.map((variant) => style.variant(declaration, variant)).join(", ")}]`,
    "out.word(variants.index(value)) if value in variants else out.alien(value)",
  ];
}

export function reader(type: NamedType, api: Interface): Code {
  return suite(`def read_${type.name}(script: Reader) -> Any`, readBody(type, api));
}

export function writer(type: NamedType, api: Interface): Code {
  return suite(`def write_${type.name}(out: Writer, value: Any) -> None`, writeBody(type, api));
}
