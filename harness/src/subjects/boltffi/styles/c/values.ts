import { firstOf, readChoice, readScalar, writeScalar } from "../../../../languages/c/values.js";
import {
  type Field,
  type Interface,
  type RecordDecl,
  type Variant,
  declared,
  isPlainEnum,
  withoutDefaults,
} from "../../../../model/interface.js";
import { probesOf } from "../../../../model/probes.js";
import { type Type, isScalar, timeOf } from "../../../../model/type.js";
import { type Code, block } from "../../../../support/code.js";
import { HarnessError } from "../../../../support/errors.js";
import { snake } from "../../../heck-names.js";
import { constantOf, functionOf, typeOf } from "./names.js";

/** The name of a loop's counter, which differs from those of the loops round `place`. */
const counter = (place: string): string => `i${place.split("[").length}`;

function each(place: string, body: (item: string) => Code): Code {
  const at = counter(place);
  return block(`for (size_t ${at} = 0; ${at} < ${place}.len; ${at}++)`, body(`${place}.ptr[${at}]`));
}

/** Statements that fill `place`, a view whose type the header gives. Its memory lasts as long as the line. */
export function read(type: Type, place: string): Code {
  if (timeOf(type)) return `BC_READ_TIME(${place}, bc_${type.kind === "u64" ? "un" : ""}signed(in));`;
  if (isScalar(type)) return `BC_SET(${place}, ${readScalar(type.kind)});`;
  const items = (body: (item: string) => Code): Code => [`BC_ITEMS(${place});`, each(place, body)];
  switch (type.kind) {
    case "string":
    case "bytes":
      return `BC_SPAN(${place});`;
    case "optional":
      return [
        `BC_SET(${place}.has_value, bc_bool(in));`,
        block(`if (${place}.has_value)`, read(type.inner, `${place}.value`)),
      ];
    case "list":
      return items((item) => read(type.item, item));
    case "map":
      return items((entry) => [read(type.key, `${entry}.key`), read(type.value, `${entry}.value`)]);
    case "record":
    case "enum":
      return `read_${type.name}(in, (void *)&${place});`;
    default:
      throw new HarnessError(`a ${type.kind} is no part of a value`);
  }
}

export function write(type: Type, place: string): Code {
  if (timeOf(type)) return `BC_PUT_TIME(${place});`;
  if (isScalar(type)) return writeScalar(type.kind, place);
  const items = (body: (item: string) => Code): Code => [`bc_put_unsigned(out, ${place}.len);`, each(place, body)];
  switch (type.kind) {
    case "string":
    case "bytes":
      return `bc_put_bytes(out, ${place}.ptr, ${place}.len);`;
    case "optional": {
      const [isPresent, inner] =
        type.inner.kind === "object"
          ? [`${place}._boltffi_handle != 0`, place]
          : [`${place}.has_value`, `${place}.value`];
      return [`bc_put_signed(out, ${isPresent});`, block(`if (${isPresent})`, write(type.inner, inner))];
    }
    case "list":
      return items((item) => write(type.item, item));
    case "map":
      return items((entry) => [write(type.key, `${entry}.key`), write(type.value, `${entry}.value`)]);
    case "record":
    case "enum":
    case "object":
      return `write_${type.name}(out, &${place});`;
    default:
      throw new HarnessError(`a ${type.kind} is no part of a value`);
  }
}

const fieldsOf = (fields: readonly Field[], owner: string, act: typeof read): Code =>
  fields.map(({ name, type }) => act(type, `${owner}${snake(name)}`));

/** An enum or an error domain. One without data is its discriminant. */
export interface Choice {
  readonly name: string;
  readonly variants: readonly Variant[];
}

const tagOf = (choice: Choice, value: string): string => (isPlainEnum(choice) ? value : `${value}.tag`);

/** `first` goes before the fields of the variant at a place. */
export function writeChoice(choice: Choice, value: string, first: (place: number) => Code): Code {
  const branches = choice.variants.map(({ name, fields }, place) => ({
    when: `${tagOf(choice, value)} == ${constantOf(choice.name, name)}`,
    then: [first(place), fieldsOf(fields, `${value}.data.${snake(name)}.`, write)],
  }));
  return firstOf(branches, `bc_put_alien(out, "the discriminant %d", (int)${tagOf(choice, value)});`);
}

export interface Helper {
  readonly head: string;
  readonly body: Code;
}

/** The header's function that makes a record with defaults takes its other fields. */
function readRecord(record: RecordDecl): Code {
  const given = withoutDefaults(record).fields.map(({ name }) => `value->${snake(name)}`);
  return [
    fieldsOf(record.fields, "value->", read),
    given.length < record.fields.length && `BC_SET(*value, probe_${snake(record.name)}_init(${given.join(", ")}));`,
  ];
}

/** Only declared types have functions of their own, since the names of the others are the generator's to choose. */
export function reader(api: Interface, type: Type): Helper[] {
  if (type.kind !== "record" && type.kind !== "enum") return [];
  const head = `static void read_${type.name}(bc_reader *in, view_of(${typeOf(type.name)}) *value)`;
  if (type.kind === "record") return [{ head, body: readRecord(declared(api.records, type.name)) }];
  const choice = declared(api.enums, type.name);
  const arms = choice.variants.map(({ name, fields }) => [
    `${tagOf(choice, "(*value)")} = ${constantOf(choice.name, name)};`,
    fieldsOf(fields, `value->data.${snake(name)}.`, read),
  ]);
  return [{ head, body: readChoice(arms) }];
}

function writeBody(api: Interface, type: Extract<Type, { name: string }>): Code {
  if (type.kind === "record") return fieldsOf(declared(api.records, type.name).fields, "value->", write);
  if (type.kind === "enum")
    return writeChoice(declared(api.enums, type.name), "(*value)", (place) => `bc_put_signed(out, ${place});`);
  // The handle is taken out of the result, which is freed next.
  return [
    `uint32_t serial = ${functionOf(probesOf(type.name).serial)}(value);`,
    `hold_${type.name}(serial, *value);`,
    "value->_boltffi_handle = 0;",
    "bc_put_unsigned(out, serial);",
  ];
}

export function writer(api: Interface, type: Type): Helper[] {
  if (!("name" in type)) return [];
  return [
    { head: `static void write_${type.name}(bc_writer *out, ${typeOf(type.name)} *value)`, body: writeBody(api, type) },
  ];
}

export function objectSections(name: string): Code[] {
  const type = typeOf(name);
  return [
    block(`static void release_${name}(void *object)`, [`probe_${snake(name)}_free(object);`, "free(object);"]),
    block(`static ${type} *hold_${name}(uint32_t serial, ${type} object)`, [
      `static const bc_class class = {NULL, release_${name}};`,
      "return bc_hold(serial, &class, memcpy(bc_resize(NULL, sizeof object), &object, sizeof object));",
    ]),
    block(`static ${type} *lend_${name}(bc_reader *in)`, [
      "uint32_t serial = bc_unsigned(in);",
      `return bc_held(serial) ? bc_held(serial) : hold_${name}(serial, ${functionOf(probesOf(name).make)}(serial));`,
    ]),
  ];
}
