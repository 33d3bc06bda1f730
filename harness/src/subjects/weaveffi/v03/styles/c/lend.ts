import { declare, forEach, readScalar } from "../../../../../languages/c/values.js";
import { type Interface, type RecordDecl, declared } from "../../../../../model/interface.js";
import { probesOf } from "../../../../../model/probes.js";
import { type Type, isScalar, typeSlug } from "../../../../../model/type.js";
import { type Code, block } from "../../../../../support/code.js";
import { HarnessError } from "../../../../../support/errors.js";
import { crossingOf, hasBuilder, listenerIds, symbolOf } from "../../abi.js";
import { elementType } from "./types.js";

/** A function of the consumer, which needs a prototype since types may contain each other. */
export interface Helper {
  readonly head: string;
  readonly body: Code;
}

/** The statement that reads a parameter from the script, and the arguments that pass it. */
export interface Argument {
  readonly local?: string;
  readonly slots: readonly string[];
}

function element(type: Type): string {
  return isScalar(type) ? readScalar(type.kind) : `element_${typeSlug(type)}(in)`;
}

export function argument(type: Type, name: string): Argument {
  const { kind } = crossingOf(type.kind === "callback" ? listenerIds : type);
  if (kind === "element") return { local: `${declare(elementType(type), name)} = ${element(type)};`, slots: [name] };
  const members = { boxed: [], bytes: ["length"], list: ["length"], map: ["values", "length"] }[kind];
  return {
    local: `wv_run ${name} = run_${typeSlug(type)}(in);`,
    slots: ["items", ...members].map((member) => `${name}.${member}`),
  };
}

function makeRecord(record: RecordDecl): Code {
  const type = symbolOf(record.name);
  const fields = record.fields.map((field, place) => ({ name: field.name, ...argument(field.type, `field${place}`) }));
  const making = hasBuilder(record)
    ? [
        `${type}Builder *builder = ${type}_Builder_new();`,
        fields.map(({ name, slots }) => `${type}_Builder_set_${name}(builder, ${slots.join(", ")});`),
        `${type} *value = ${type}_Builder_build(builder, &err);`,
        `${type}_Builder_destroy(builder);`,
      ]
    : `${type} *value = ${type}_create(${fields.flatMap(({ slots }) => slots).join(", ")}, &err);`;
  return [
    fields.map(({ local }) => local),
    "weaveffi_error err = {0};",
    making,
    `return wv_own(in, value, destroy_${record.name});`,
  ];
}

/** Where the header gives a container one slot, as much is passed as that holds. */
function elementBody(api: Interface, type: Type): Code {
  switch (type.kind) {
    case "optional":
      return `return bc_bool(in) ? ${element(type.inner)} : 0;`;
    case "list":
      return `return *(${declare(elementType(type), "*")})run_${typeSlug(type)}(in).items;`;
    case "map":
      return `return run_${typeSlug(type)}(in).items;`;
    case "record":
      return makeRecord(declared(api.records, type.name));
    case "enum": {
      const constants = declared(api.enums, type.name).variants.map(({ name }) => `${symbolOf(type.name)}_${name}`);
      return `return (${elementType(type)}[]){${constants.join(", ")}}[bc_signed(in)];`;
    }
    case "object":
      return [
        "uint32_t serial = bc_unsigned(in);",
        "weaveffi_error err = {0};",
        "if (bc_held(serial)) return bc_held(serial);",
        `return bc_hold(serial, &class_${type.name}, ${symbolOf(probesOf(type.name).make.name)}(serial, &err));`,
      ];
    default:
      throw new HarnessError(`a ${type.kind} cannot be passed to Rust`);
  }
}

function arrays(length: string, parts: Readonly<Record<string, Type>>): Code {
  const each = Object.entries(parts);
  return [
    `size_t length = ${length};`,
    each.map(([name, type]) => `${declare(elementType(type), `*${name}`)} = wv_array(in, length, sizeof *${name});`),
    forEach(
      "length",
      each.map(([name, type]) => `${name}[i] = ${element(type)};`),
    ),
    `return (wv_run){${each.map(([name]) => `.${name} = ${name}, `).join("")}.length = length};`,
  ];
}

function runBody(type: Type): Code {
  if (type.kind === "list") return arrays("bc_unsigned(in)", { items: type.item });
  if (type.kind === "map") return arrays("bc_unsigned(in)", { items: type.key, values: type.value });
  if (type.kind !== "optional") throw new HarnessError(`a ${type.kind} is passed in one slot`);
  const isBoxed = crossingOf(type).kind === "boxed";
  return [
    "if (!bc_bool(in)) return (wv_run){0};",
    isBoxed ? arrays("1", { items: type.inner }) : `return run_${typeSlug(type.inner)}(in);`,
  ];
}

/** The functions that read a type from the script: into one slot, and into several where it has them. */
export function readers(api: Interface, type: Type): Helper[] {
  const slug = typeSlug(type);
  const one = {
    head: `static ${declare(elementType(type), `element_${slug}`)}(bc_reader *in)`,
    body: elementBody(api, type),
  };
  if (crossingOf(type).kind === "element") return [one];
  return [one, { head: `static wv_run run_${slug}(bc_reader *in)`, body: runBody(type) }];
}

export function defined(helpers: readonly Helper[]): Code[] {
  return [helpers.map(({ head }) => `${head};`), ...helpers.map(({ head, body }) => block(head, body))];
}
