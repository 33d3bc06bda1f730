import { declare, firstOf, readChoice, readScalar, writeScalar } from "../../../languages/c/values.js";
import { declared, isPlainEnum } from "../../../model/interface.js";
import { type NamedType, type Type, isArray, isScalar } from "../../../model/type.js";
import { type Code, block } from "../../../support/code.js";
import { HarnessError } from "../../../support/errors.js";
import { memberProbes, symbolOf } from "../names.js";
import { type Context, type Convention, cType, cleared, pathTo, tagOf } from "./convention.js";

function loop(index: string, count: string | number, body: Code): Code {
  return block(`for (size_t ${index} = 0; ${index} < ${count}; ${index}++)`, body);
}

/** Declares `name` as room for a list's items, of the type that the header gives them, and sets the list. */
export function itemRoom(list: string, name: string, count: string | number, convention: Convention): Code {
  const item = `${convention.constantLists ? "bc_writable_target" : "bc_target"}(${list}.data)`;
  return [
    `__auto_type ${name} = bc_room(in, ${count}, ${item});`,
    `${list}.data = ${name};`,
    `${list}.len = ${count};`,
  ];
}

/** Makes an optional present, and gives the place of its value. */
export function presentOptional(place: string, { optional }: Convention): [Code, string] {
  if (optional) return [`${place}.${optional.flag} = 1;`, `${place}.${optional.value}`];
  return [`${place} = bc_room(in, 1, bc_target(${place}));`, `(*${place})`];
}

/**
 * Fills a place that is all zeroes. C can neither return an array nor point into a packed struct, so only the declared
 * types have functions.
 */
export function read(type: Type, place: string, convention: Convention, depth = 0): Code {
  const [index, count, items] = [`i${depth}`, `count${depth}`, `items${depth}`];
  const part = (inner: Type, at: string): Code => read(inner, at, convention, depth + 1);
  if (isScalar(type)) return `${place} = ${readScalar(type.kind)};`;
  if (isArray(type)) return ["bc_word(in);", loop(index, type.length, part(type.item, `${place}[${index}]`))];
  switch (type.kind) {
    case "string":
      return `${place} = bc_text(in);`;
    case "bytes":
      return block("", [
        "bc_span span = bc_bytes(in);",
        `${place}.data = (uint8_t *)span.bytes;`,
        `${place}.len = span.length;`,
      ]);
    case "list":
      return block("", [
        `size_t ${count} = bc_unsigned(in);`,
        itemRoom(place, items, count, convention),
        loop(index, count, part(type.item, `${items}[${index}]`)),
      ]);
    case "optional": {
      const [present, inner] = presentOptional(place, convention);
      return block("if (bc_bool(in))", [present, part(type.inner, inner)]);
    }
    case "record":
    case "enum":
    case "object":
      return `${place} = read_${type.name}(in);`;
    default:
      throw new HarnessError(`a ${type.kind} cannot be read as a plain value`);
  }
}

export function write(type: Type, place: string, convention: Convention, depth = 0): Code {
  const [index, count] = [`i${depth}`, `count${depth}`];
  const part = (inner: Type, at: string): Code => write(inner, at, convention, depth + 1);
  if (isScalar(type)) return writeScalar(type.kind, place);
  if (isArray(type)) {
    const length = `sizeof ${place} / sizeof ${place}[0]`;
    return [`bc_put_unsigned(out, ${length});`, loop(index, length, part(type.item, `${place}[${index}]`))];
  }
  switch (type.kind) {
    case "string":
      return `bc_put_text(out, ${place});`;
    case "bytes":
      return `bc_put_bytes(out, ${place}.data, ${place}.len);`;
    case "list":
      return block("", [
        `size_t ${count} = bc_put_count(out, ${place}.data, ${place}.len);`,
        loop(index, count, part(type.item, `${place}.data[${index}]`)),
      ]);
    case "optional": {
      const { optional } = convention;
      const test = optional ? `${place}.${optional.flag} == 1` : `${place} != NULL`;
      const [, inner] = presentOptional(place, convention);
      return [`bc_put_signed(out, ${test});`, block(`if (${test})`, part(type.inner, inner))];
    }
    case "record":
    case "enum":
    case "object":
      return `write_${type.name}(out, ${place});`;
    default:
      throw new HarnessError(`a ${type.kind} cannot be written as a plain value`);
  }
}

function readEnum(name: string, { api, convention }: Context): Code {
  const declaration = declared(api.enums, name);
  return readChoice(
    declaration.variants.map((variant) => [
      `value${isPlainEnum(declaration) ? "" : ".tag"} = ${tagOf(declaration, variant, convention)};`,
      variant.fields.map((field) => read(field.type, `value.${pathTo(field, variant, declaration)}`, convention)),
    ]),
  );
}

function writeEnum(name: string, { api, convention }: Context): Code {
  const declaration = declared(api.enums, name);
  const tag = isPlainEnum(declaration) ? "value" : "value.tag";
  const branches = declaration.variants.map((variant, index) => ({
    when: `${tag} == ${tagOf(declaration, variant, convention)}`,
    then: [
      `bc_put_signed(out, ${index});`,
      variant.fields.map((field) => write(field.type, `value.${pathTo(field, variant, declaration)}`, convention)),
    ],
  }));
  return firstOf(branches, `bc_put_alien(out, "the discriminant %lld", (long long)${tag});`);
}

export function readerHead(type: NamedType, convention: Convention): string {
  return `static ${declare(cType(type, convention), `read_${type.name}`)}(bc_reader *in)`;
}

export function writerHead(type: NamedType, convention: Convention): string {
  return `static void write_${type.name}(bc_writer *out, ${declare(cType(type, convention), "value")})`;
}

export function readerBody(type: NamedType, context: Context): Code {
  const { api, convention } = context;
  if (type.kind === "object") {
    const pointer = cType(type, convention);
    return [
      "uint32_t serial = bc_unsigned(in);",
      `if (bc_held(serial)) return (${pointer})bc_held(serial);`,
      convention.make(type.name),
      `return (${pointer})bc_hold(serial, &class_${type.name}, object);`,
    ];
  }
  const body =
    type.kind === "enum"
      ? readEnum(type.name, context)
      : declared(api.records, type.name).fields.map((field) => read(field.type, `value.${field.name}`, convention));
  return [cleared(type, "value", convention), body, "return value;"];
}

export function writerBody(type: NamedType, context: Context): Code {
  const { api, convention } = context;
  if (type.kind === "enum") return writeEnum(type.name, context);
  if (type.kind === "record")
    return declared(api.records, type.name).fields.map((field) => write(field.type, `value.${field.name}`, convention));
  return [
    `uint32_t serial = ${symbolOf(memberProbes(type.name).serial)}(value);`,
    `bc_hold(serial, &class_${type.name}, value);`,
    "bc_put_unsigned(out, serial);",
  ];
}

export function objectClass(name: string, convention: Convention): Code {
  const pointer = cType({ kind: "object", name }, convention);
  const { symbol, argument } = convention.destructor(name);
  return [
    block(`static void release_${name}(void *held)`, [
      `${declare(pointer, "object")} = (${pointer})held;`,
      `${symbol}(${argument});`,
    ]),
    `static const bc_class class_${name} = {NULL, release_${name}};`,
  ];
}
