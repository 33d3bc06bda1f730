import { declare, firstOf, forEach, readChoice, readScalar, writeScalar } from "../../../../languages/c/values.js";
import { type Field, type Interface, declared, isPlainEnum } from "../../../../model/interface.js";
import { probesOf } from "../../../../model/probes.js";
import { type Type, isLeaf, isScalar } from "../../../../model/type.js";
import { type Code, block } from "../../../../support/code.js";
import { HarnessError } from "../../../../support/errors.js";
import { slug, storedType } from "./types.js";

/** Reads a value as the helper header stores it. It borrows its memory from the line, and its objects. */
export function read(type: Type): string {
  if (isScalar(type)) return readScalar(type.kind);
  if (isLeaf(type)) return type.kind === "string" ? "wv_str(in)" : "wv_bytes(in)";
  return `read_${slug(type)}(in)`;
}

/** Writes such a value, and leaves all that it owns to the caller. */
export function write(type: Type, value: string): string {
  if (isScalar(type)) return writeScalar(type.kind, value);
  if (type.kind === "string") return `wv_put_str(out, ${value});`;
  if (type.kind === "bytes") return `bc_put_bytes(out, ${value}.ptr, ${value}.len);`;
  return `write_${slug(type)}(out, ${value});`;
}

export function readFields(fields: readonly Field[], owner: string): Code {
  return fields.map((field) => `${owner}.${field.name} = ${read(field.type)};`);
}

export function writeFields(fields: readonly Field[], owner: string): Code {
  return fields.map((field) => write(field.type, `${owner}.${field.name}`));
}

/** Statements that fill `value`, which starts as zeroes. */
function readBody(api: Interface, type: Type): Code {
  const array = (member: string): string => `value.${member} = bc_alloc(in, value.len, sizeof *value.${member});`;
  switch (type.kind) {
    case "optional":
      if (type.inner.kind === "object") return `if (bc_bool(in)) value = ${read(type.inner)};`;
      return block("if (bc_bool(in))", ["value = bc_alloc(in, 1, sizeof *value);", `*value = ${read(type.inner)};`]);
    case "list":
      return [
        "value.len = bc_unsigned(in);",
        array("items"),
        forEach("value.len", `value.items[i] = ${read(type.item)};`),
      ];
    case "map":
      return [
        ["value.len = bc_unsigned(in);", array("keys"), array("values")],
        forEach("value.len", [`value.keys[i] = ${read(type.key)};`, `value.values[i] = ${read(type.value)};`]),
      ];
    case "record":
      return readFields(declared(api.records, type.name).fields, "value");
    case "enum": {
      const declaration = declared(api.enums, type.name);
      const tag = isPlainEnum(declaration) ? "value" : "value.tag";
      return readChoice(
        declaration.variants.map(({ name, fields }) => [
          `${tag} = probe_${type.name}_${name};`,
          readFields(fields, `value.as.${name}`),
        ]),
      );
    }
    case "object": {
      const make = `probe_${probesOf(type.name).make.name}(serial, &WV_UNWRITTEN)`;
      return [
        "uint32_t serial = bc_unsigned(in);",
        "value = bc_held(serial);",
        `if (!value) value = bc_hold(serial, &class_${type.name}, ${make});`,
      ];
    }
    default:
      throw new HarnessError(`a ${type.kind} has no reader of its own`);
  }
}

function writeBody(api: Interface, type: Type): Code {
  const count = "bc_put_unsigned(out, value.len);";
  switch (type.kind) {
    case "optional":
      return [
        "bc_put_signed(out, value != NULL);",
        `if (value) ${write(type.inner, type.inner.kind === "object" ? "value" : "value[0]")}`,
      ];
    case "list":
      return [count, forEach("value.len", write(type.item, "value.items[i]"))];
    case "map":
      return [count, forEach("value.len", [write(type.key, "value.keys[i]"), write(type.value, "value.values[i]")])];
    case "record":
      return writeFields(declared(api.records, type.name).fields, "value");
    case "enum": {
      const declaration = declared(api.enums, type.name);
      const tag = isPlainEnum(declaration) ? "value" : "value.tag";
      const branches = declaration.variants.map(({ name, fields }, index) => ({
        when: `${tag} == probe_${type.name}_${name}`,
        then: [`bc_put_signed(out, ${index});`, writeFields(fields, `value.as.${name}`)],
      }));
      return firstOf(branches, `bc_put_alien(out, "%ld, which is no variant", (long)${tag});`);
    }
    case "object":
      return [
        "probe_error err = WV_UNWRITTEN;",
        `uint32_t serial = probe_${probesOf(type.name).serial.name}(value, &err);`,
        firstOf(
          [
            {
              when: "err.code == 0",
              then: [
                `bc_hold(serial, &class_${type.name}, probe_${type.name}_clone(value));`,
                "bc_put_unsigned(out, serial);",
              ],
            },
          ],
          ['bc_put_alien(out, value ? "a pointer that the library refuses" : "NULL");', "probe_error_clear(&err);"],
        ),
      ];
    default:
      throw new HarnessError(`a ${type.kind} has no writer of its own`);
  }
}

export function objectClass(name: string): Code {
  return [
    `static void *clone_${name}(void *object) { return probe_${name}_clone(object); }`,
    `static void release_${name}(void *object) { probe_${name}_destroy(object); }`,
    `static const bc_class class_${name} = {clone_${name}, release_${name}};`,
  ];
}

/** The readers and writers, after their prototypes, since types may contain each other. */
export function storedFunctions(api: Interface, reads: readonly Type[], writes: readonly Type[]): Code[] {
  const functions = [
    ...reads.map((type) => ({
      head: `static ${declare(storedType(type), `read_${slug(type)}`)}(bc_reader *in)`,
      body: [`${declare(storedType(type), "value")} = {0};`, readBody(api, type), "return value;"],
    })),
    ...writes.map((type) => ({
      head: `static void write_${slug(type)}(bc_writer *out, ${declare(storedType(type), "value")})`,
      body: writeBody(api, type),
    })),
  ];
  return [functions.map(({ head }) => `${head};`), ...functions.map(({ head, body }) => block(head, body))];
}
