import { declaredType } from "../../../../languages/dotnet/types.js";
import { read as readPlain, readChoice, write as writePlain } from "../../../../languages/dotnet/values.js";
import { type Interface, type Variant, declared } from "../../../../model/interface.js";
import { type Type, isLeaf, typeSlug } from "../../../../model/type.js";
import { type Code, block } from "../../../../support/code.js";
import { HarnessError } from "../../../../support/errors.js";
import { memberProbes } from "../../../plain/names.js";
import { isRaw } from "../crossing.js";
import { style } from "./style.js";

/** Bytes are a list like any other. */
export function typeName(type: Type): string {
  const name = declaredType(type, style).replaceAll("byte[]", "List<byte>");
  return isLeaf(type) ? name : name.replace(/(?<![\w.])nu?int\b/g, "long");
}

/** Inside a wire, `usize` and `isize` are both a `long`. */
function readInWire(type: Type): string {
  return type.pointerSized ? `(long)${read(type)}` : read(type);
}

export function read(type: Type): string {
  return type.kind === "bytes" ? "new List<byte>(script.Bytes())" : readPlain(type, style);
}

export function write(type: Type, value: string): string {
  return writePlain(type, type.kind === "bytes" ? `${value}?.ToArray()` : value);
}

/** An enum is a struct with a maker, a test and a getter for each variant. */
export function writeVariants(variants: readonly Variant[], head: (index: number) => string): Code {
  return variants.map(({ name, fields }, index) =>
    block(`if (value.Is${name})`, [head(index), fields.map(({ type }) => write(type, `value.As${name}()`)), "return;"]),
  );
}

function readBody(api: Interface, type: Type): Code {
  const name = typeName(type);
  const filled = (item: string): Code => [
    `var items = new ${name}();`,
    `for (var left = script.I32(); left > 0; left--) items.Add(${item});`,
    "return items;",
  ];
  switch (type.kind) {
    case "optional":
      return `return script.Bool() ? ${readInWire(type.inner)} : null;`;
    case "list":
      return filled(readInWire(type.item));
    case "map":
      return filled(`${readInWire(type.key)}, ${readInWire(type.value)}`);
    case "record": {
      const fields = declared(api.records, type.name).fields.map(
        (field) => `${field.name} = ${(isRaw(api, type) ? read : readInWire)(field.type)}`,
      );
      return `return new ${name} { ${fields.join(", ")} };`;
    }
    case "enum":
      return readChoice(
        declared(api.enums, type.name).variants,
        (variant) => `${name}.${variant.name}${variant.fields.map((field) => `(${read(field.type)})`).join("")}`,
      );
    case "object":
      return `return session.Held.Lend(script.U32(), ${style.callee(memberProbes(type.name).make)});`;
    default:
      throw new HarnessError(`a ${type.kind} has no reader`);
  }
}

function writeBody(api: Interface, type: Type): Code {
  const notNull = "if (!output.Expect(value)) return;";
  const each = (item: Code): Code => [
    notNull,
    "output.Integer(value.Count);",
    block("foreach (var item in value)", item),
  ];
  switch (type.kind) {
    case "optional":
      return ["output.Bool(value is not null);", `if (value is { } inner) ${write(type.inner, "inner")}`];
    case "list":
      return each(write(type.item, "item"));
    case "map":
      return each([write(type.key, "item.Key"), write(type.value, "item.Value")]);
    case "record":
      return [
        notNull,
        declared(api.records, type.name).fields.map((field) => write(field.type, `value.${field.name}`)),
      ];
    case "enum":
      return [
        notNull,
        writeVariants(declared(api.enums, type.name).variants, (at) => `output.Integer(${at});`),
        'output.Alien("no variant");',
      ];
    case "object":
      return `output.Integer(session.Held.Hold(value.${style.callee(memberProbes(type.name).serial)}(), value));`;
    default:
      throw new HarnessError(`a ${type.kind} has no writer`);
  }
}

export function reader(api: Interface, type: Type): Code {
  return block(`static ${typeName(type)} Read_${typeSlug(type)}(Reader script)`, readBody(api, type));
}

export function writer(api: Interface, type: Type): Code {
  return block(`static void Write_${typeSlug(type)}(Writer output, ${typeName(type)} value)`, writeBody(api, type));
}
