import type { LiteralSyntax } from "../../../../languages/literals.js";
import { literalSyntax } from "../../../../languages/swift/literals.js";
import type { SwiftStyle } from "../../../../languages/swift/style.js";
import { qualified, typeName as leafName } from "../../../../languages/swift/types.js";
import {
  type EnumDecl,
  type Interface,
  type Variant,
  declared,
  emptyInterface,
  isPlainEnum,
} from "../../../../model/interface.js";
import { type Type, isArray, isScalar, typeSlug } from "../../../../model/type.js";
import { type Code, block } from "../../../../support/code.js";
import { HarnessError } from "../../../../support/errors.js";
import { pathTo } from "../../../plain/c/convention.js";
import { memberProbes, symbolOf } from "../../../plain/names.js";
import { destructorOf, fullSlug, listAlias } from "../../rust.js";
import { conventionFor } from "../c.js";

/** No option that changes a name is set for this lane. */
const convention = conventionFor(emptyInterface);

const same = (name: string): string => name;

/** The module `Probe` only passes on what clang imports from the header. */
export const style: SwiftStyle = {
  sources: "build/Probe.swift",
  flags: "-I build",
  type: same,
  member: same,
  variant: same,
  isInitialiser: () => false,
  bytes: "[UInt8]",
  pointerSized: true,
  errors: { type: ({ name }) => name, code: same, bareMessage: () => "nil" },
};

export function typeName(api: Interface, type: Type): string {
  if (isScalar(type)) return leafName(type, style);
  if (isArray(type)) return `(${Array.from({ length: type.length }, () => typeName(api, type.item)).join(", ")})`;
  if (type.kind === "string") return "UnsafePointer<CChar>?";
  if (type.kind === "optional") return `UnsafeMutablePointer<${typeName(api, type.inner)}>?`;
  if (type.kind === "object") return "OpaquePointer?";
  // Before C23 an enum of a chosen width is an integer, beside an `enum` of the same name that holds the constants.
  const declaration = type.kind === "enum" ? declared(api.enums, type.name) : undefined;
  if (declaration?.tag && isPlainEnum(declaration)) return leafName({ kind: declaration.tag }, style);
  return qualified(convention.type(type));
}

/** An expression of the tag's own type, whether that is an integer or an imported `enum`. */
function tagOf(declaration: EnumDecl, variant: Variant): string {
  if (declaration.layout === "union") return String(declaration.variants.indexOf(variant));
  return `.init(${qualified(convention.variant(declaration, variant))}.rawValue)`;
}

/** Each part is already an expression. */
export function syntaxOf(api: Interface): LiteralSyntax & { slice(type: Type, items: string): string } {
  const idiomatic = literalSyntax(style);
  const slice = (type: Type, items: string): string =>
    `loans.slice(${items}, ${qualified(listAlias(type))}.init(data:len:))`;
  return {
    ...idiomatic,
    slice,
    string: (text) => `loans.text(${idiomatic.string(text)})`,
    bytes: (bytes) => slice({ kind: "bytes" }, `[${bytes.join(", ")}]`),
    none: () => "nil",
    some: (inner) => `loans.lend([${inner}])`,
    list: (items, type) => (isArray(type) ? `(${items.join(", ")})` : slice(type, `[${items.join(", ")}]`)),
    record: (values, { name, fields }) =>
      `${qualified(name)}(${fields.map((field, at) => `${field.name}: ${values[at]}`).join(", ")})`,
    variant(values, variant, declaration) {
      if (isPlainEnum(declaration)) return tagOf(declaration, variant);
      const type = typeName(api, { kind: "enum", name: declaration.name });
      const fields = variant.fields.map((field, at) => `made.${pathTo(field, variant, declaration)} = ${values[at]}`);
      const statements = [
        `var made = ${type}()`,
        `made.tag = ${tagOf(declaration, variant)}`,
        ...fields,
        "return made",
      ];
      return `{ () -> ${type} in ${statements.join("; ")} }()`;
    },
  };
}

export function read(type: Type): string {
  if (isScalar(type)) return `script.${typeSlug(type)}()`;
  return type.kind === "string" ? "loans.text(script.string())" : `read_${fullSlug(type)}(script, loans)`;
}

export function write(type: Type, value: string): string {
  if (type.kind === "string") return `out.text(${value})`;
  if (!isScalar(type)) return `write_${fullSlug(type)}(out, ${value})`;
  return `out.${/^[iu]/.test(type.kind) ? "integer" : type.kind}(${value})`;
}

function readBody(api: Interface, type: Type): Code {
  const syntax = syntaxOf(api);
  if (isArray(type)) {
    const items = Array.from({ length: type.length }, () => read(type.item));
    return ["_ = script.isize()", `return ${syntax.list(items, type)}`];
  }
  switch (type.kind) {
    case "bytes":
      return `return ${syntax.slice(type, "script.bytes()")}`;
    case "list":
      return `return ${syntax.slice(type, `script.list { ${read(type.item)} }`)}`;
    case "optional":
      return `return script.bool() ? ${syntax.some(read(type.inner), type)} : nil`;
    case "record": {
      const record = declared(api.records, type.name);
      return `return ${syntax.record(
        record.fields.map((field) => read(field.type)),
        record,
      )}`;
    }
    case "enum": {
      const declaration = declared(api.enums, type.name);
      const made = (variant: Variant): string =>
        syntax.variant(
          variant.fields.map((field) => read(field.type)),
          variant,
          declaration,
        );
      return block("switch script.isize()", [
        declaration.variants.map((variant, index) => `case ${index}: return ${made(variant)}`),
        "default: script.noSuchVariant()",
      ]);
    }
    case "object": {
      const make = symbolOf(memberProbes(type.name).make);
      return `return Bindcheck.session.lend(script) { Held(${make}($0), ${destructorOf(type.name)}) }.pointer`;
    }
    default:
      throw new HarnessError(`cbindgen has no ${type.kind} to read`);
  }
}

function writeBody(api: Interface, type: Type): Code {
  if (isArray(type)) {
    // A tuple of one is its item.
    const item = (at: number): string => write(type.item, type.length === 1 ? "value" : `value.${at}`);
    return [`out.integer(${type.length})`, Array.from({ length: type.length }, (_, at) => item(at))];
  }
  switch (type.kind) {
    case "bytes":
      return "out.items(value.data, value.len).map(out.bytes)";
    case "list":
      return `if let items = out.items(value.data, value.len) { out.list(items) { ${write(type.item, "$0")} } }`;
    case "optional":
      return ["out.bool(value != nil)", `if let value { ${write(type.inner, "value.pointee")} }`];
    case "record":
      return declared(api.records, type.name).fields.map((field) => write(field.type, `value.${field.name}`));
    case "enum": {
      const declaration = declared(api.enums, type.name);
      const tag = isPlainEnum(declaration) ? "value" : "value.tag";
      const arms = declaration.variants.map((variant, index) =>
        block(`if ${tag} == ${tagOf(declaration, variant)}`, [
          `out.integer(${index})`,
          variant.fields.map((field) => write(field.type, `value.${pathTo(field, variant, declaration)}`)),
          "return",
        ]),
      );
      return [arms, `out.alien(${tag})`];
    }
    case "object": {
      const serial = `${symbolOf(memberProbes(type.name).serial)}(value)`;
      return `Bindcheck.session.hold(out, Held(value, ${destructorOf(type.name)}), serial: ${serial})`;
    }
    default:
      throw new HarnessError(`cbindgen has no ${type.kind} to write`);
  }
}

export function reader(api: Interface, type: Type): Code {
  const head = `func read_${fullSlug(type)}(_ script: Bindcheck.Reader, _ loans: Loans) -> ${typeName(api, type)}`;
  return block(head, readBody(api, type));
}

export function writer(api: Interface, type: Type): Code {
  const head = `func write_${fullSlug(type)}(_ out: Bindcheck.Writer, _ value: ${typeName(api, type)})`;
  return block(head, writeBody(api, type));
}
