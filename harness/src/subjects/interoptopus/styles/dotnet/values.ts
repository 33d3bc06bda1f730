import { pascalCase } from "change-case";
import { literalSyntax } from "../../../../languages/dotnet/literals.js";
import type { DotnetStyle } from "../../../../languages/dotnet/style.js";
import { declaredType } from "../../../../languages/dotnet/types.js";
import { read as readLeaf, readChoice, write as writeLeaf } from "../../../../languages/dotnet/values.js";
import { linkedLibraryPath } from "../../../../languages/library-path.js";
import { literal } from "../../../../languages/literals.js";
import { type Field, type Interface, declared } from "../../../../model/interface.js";
import { recordsInPlace } from "../../../../model/layout/rules.js";
import { type NamedType, type Type, isArray, isLeaf, isScalar } from "../../../../model/type.js";
import { type Value, childrenOf } from "../../../../model/value.js";
import { type Code, block } from "../../../../support/code.js";
import { HarnessError, present } from "../../../../support/errors.js";
import { quote } from "../../../../support/shell.js";
import { memberProbes, symbolOf } from "../../../plain/names.js";
import { nameInLibrary } from "../../names.js";

const project =
  '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup></Project>';

export const style: DotnetStyle = {
  aliases: () => ({ Api: "Probe" }),
  project: "build/bindings/Probe.csproj",
  setUp: `mkdir -p build/bindings\ncp generated/*.cs build/bindings\necho ${quote(project)} >build/bindings/Probe.csproj`,
  environment: linkedLibraryPath,
  load: "System.Runtime.InteropServices.Marshal.PrelinkAll(typeof(Api.Interop));",
  type: (name) => `Api.${name}`,
  callback: (name) => `Api.${name}`,
  list: (item) => `${item}[]`,
  map: (key, value) => `Dictionary<${key}, ${value}>`,
  field: (name) => name,
  errorField: (name) => name,
  variant: (declaration, variant) => `Api.${declaration.name}.${variant.name}`,
  errorClass: (domain) => `Api.InteropException<Api.${domain.name}>`,
  callee(signature) {
    const { owner, name } = signature;
    if (owner === undefined) return `Api.Interop.${symbolOf(signature)}`;
    const member = pascalCase(name, { mergeAmbiguousCharacters: true });
    return owner.role === "method" ? member : `Api.${owner.object}.${member}`;
  },
  callbackMethod: (name) => name,
  message: '$"{error.GetType().Name}: {error.Message}"',
  release: "((IDisposable)value).Dispose();",
};

export function typeName(type: Type): string {
  return isScalar(type) || type.kind === "string" ? declaredType(type, style) : style.type(nameInLibrary(type));
}

/** The type of a slice's items, if this is a slice. */
export function itemOf(type: Type): Type | undefined {
  return type.kind === "bytes" ? { kind: "u8" } : type.kind === "list" ? type.item : undefined;
}

/** An array cannot be pinned if its items hold a reference. */
export function canBePinned(api: Interface, item: Type): boolean {
  return !recordsInPlace(api, [item]).some(({ fields }) => fields.some(({ type }) => type.kind === "string"));
}

/** Makes values from the script, or, given `value`, from literals. */
export class Maker {
  /** `lender` stands before the functions that lend a slice its memory. */
  constructor(
    private readonly api: Interface,
    private readonly lender = "loans.",
  ) {}

  /** The C# array for a slice. */
  items(type: Type, value?: Value): string {
    const item = present(itemOf(type), "the items of a slice");
    if (type.kind === "bytes")
      return value ? literal(this.api, type, value, literalSyntax(style)) : readLeaf(type, style);
    if (value === undefined) return `Patterns.Items(script, () => ${this.make(item)})`;
    const items = childrenOf(value).map((each) => this.make(item, each));
    return `new ${typeName(item)}[] { ${items.join(", ")} }`;
  }

  make(type: Type, value?: Value): string {
    const item = itemOf(type);
    if (item) {
      const lend = canBePinned(this.api, item) ? "Pinned" : "Marshalled";
      return `${this.lender}${lend}(${this.items(type, value)}, (data, count) => new ${typeName(type)}(data, count))`;
    }
    if (type.kind === "optional") {
      const inner = value?.kind === "none" ? "null" : this.make(type.inner, value && childrenOf(value)[0]);
      return `${typeName(type)}.FromNullable(${value ? inner : `script.Bool() ? ${inner} : null`})`;
    }
    if (value && type.kind === "record") return this.record(type.name, childrenOf(value));
    if (value) return literal(this.api, type, value, literalSyntax(style));
    if (isLeaf(type)) return readLeaf(type, style);
    if ("name" in type) return `Read_${type.name}(script, loans)`;
    throw new HarnessError(`Interoptopus has no ${type.kind} to read`);
  }

  reader(type: NamedType): Code {
    const { kind, name } = type;
    const head = `static ${typeName(type)} Read_${name}(Reader script, Loans loans)`;
    if (kind === "record") return block(head, `return ${this.record(name)};`);
    if (kind === "object")
      return block(head, `return session.Held.Lend(script.U32(), ${style.callee(memberProbes(name).make)});`);
    const declaration = declared(this.api.enums, name);
    return block(
      head,
      readChoice(declaration.variants, (each) => style.variant(declaration, each), typeName(type)),
    );
  }

  private record(name: string, values?: readonly Value[]): string {
    const members = declared(this.api.records, name).fields.flatMap((field, at) =>
      unrolled(field).map((member, place) => {
        const whole = values?.[at];
        if (!isArray(field.type)) return `${member.name} = ${this.make(member.type, whole)}`;
        const item = this.make(member.type, whole && childrenOf(whole)[place]);
        // The script has an array's count before its first item.
        return `${member.name} = ${place === 0 && !whole ? `(script.Word(), ${item}).Item2` : item}`;
      }),
    );
    return `new ${style.type(name)} { ${members.join(", ")} }`;
  }
}

/** An array is a field for each of its items. */
function unrolled(field: Field): Field[] {
  const { name, type } = field;
  return isArray(type)
    ? Array.from({ length: type.length }, (_, at) => ({ name: name + at, type: type.item }))
    : [field];
}

export function write(type: Type, value: string, depth = 0): Code {
  const part = `part${depth}`;
  if (isScalar(type)) return writeLeaf(type, value);
  switch (type.kind) {
    case "string":
      return writeLeaf(type, `Patterns.Text(${value})`);
    case "bytes":
      return writeLeaf(type, `${value}.Copied`);
    case "list":
      return [
        `output.Integer(${value}.Count);`,
        block(`foreach (var ${part} in ${value})`, write(type.item, part, depth + 1)),
      ];
    case "optional":
      return block("", [
        `var ${part} = ${value}.ToNullable();`,
        `output.Bool(${part}.HasValue);`,
        block(`if (${part}.HasValue)`, write(type.inner, `${part}.Value`, depth + 1)),
      ]);
    case "record":
    case "enum":
    case "object":
      return `Write_${type.name}(output, ${value});`;
    default:
      throw new HarnessError(`Interoptopus has no ${type.kind} to write`);
  }
}

function writeBody({ kind, name }: NamedType, api: Interface): Code {
  if (kind === "object")
    return `output.Integer(session.Held.Hold(value.${style.callee(memberProbes(name).serial)}(), value));`;
  if (kind === "record") {
    return declared(api.records, name).fields.map((field) => [
      isArray(field.type) && `output.Integer(${field.type.length});`,
      unrolled(field).map((member) => write(member.type, `value.${member.name}`)),
    ]);
  }
  const declaration = declared(api.enums, name);
  const variants = declaration.variants.map((variant) => style.variant(declaration, variant));
  return [
    `var place = Array.IndexOf(new[] { ${variants.join(", ")} }, value);`,
    "if (place < 0) output.Alien(value);",
    "else output.Integer(place);",
  ];
}

export function writer(type: NamedType, api: Interface): Code {
  return block(`static void Write_${type.name}(Writer output, ${typeName(type)} value)`, writeBody(type, api));
}
