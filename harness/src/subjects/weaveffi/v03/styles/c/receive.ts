import { declare, firstOf, forEach, writeScalar } from "../../../../../languages/c/values.js";
import { type Field, type Interface, declared } from "../../../../../model/interface.js";
import { probesOf } from "../../../../../model/probes.js";
import { type Type, isScalar, typeSlug } from "../../../../../model/type.js";
import { type Code, block } from "../../../../../support/code.js";
import { HarnessError } from "../../../../../support/errors.js";
import { coreOf, crossingOf, isByValue, symbolOf } from "../../abi.js";
import type { Helper } from "./lend.js";
import { elementType } from "./types.js";

/** Writes the value in one slot, and frees it. */
function put(type: Type, value: string): string {
  return isScalar(type) ? writeScalar(type.kind, value) : `put_${typeSlug(type)}(out, ${value});`;
}

/** How a result is taken. It stands in the locals `result`, `length`, `keys` and `values`. */
export interface Reception {
  /** The type of `result`, where there is one. */
  readonly type?: string;
  /** The other locals, and the arguments that have them filled. */
  readonly locals?: Code;
  readonly slots: readonly string[];
  /** Writes it to the trace, and frees what the ABI has a way to free. */
  readonly write: Code;
}

export function reception(type: Type | undefined): Reception {
  if (type === undefined) return { slots: [], write: [] };
  const crossing = crossingOf(type);
  const present = (write: Code): Code =>
    type.kind === "optional" ? ["bc_put_signed(out, result != NULL);", block("if (result)", write)] : write;
  const measured = { locals: "size_t length = 0;", slots: ["&length"] };
  const counted = (write: Code): Code => ["bc_put_unsigned(out, length);", forEach("length", write)];
  switch (crossing.kind) {
    case "element":
      return { type: elementType(type), slots: [], write: put(type, "result") };
    case "boxed":
      return { type: declare(elementType(type), "*"), slots: [], write: present(put(crossing.inner, "*result")) };
    case "bytes": {
      const write = ["bc_put_bytes(out, result, length);", "weaveffi_free_bytes((uint8_t *)result, length);"];
      return { ...measured, type: "const uint8_t *", write: present(write) };
    }
    case "list":
      return {
        ...measured,
        type: declare(elementType(type), "*"),
        write: present(counted(put(crossing.item, "result[i]"))),
      };
    case "map":
      return {
        locals: [
          `${declare(elementType(crossing.key), "keys[WV_ROOM]")};`,
          `${declare(elementType(crossing.value), "values[WV_ROOM]")};`,
          measured.locals,
        ],
        slots: ["keys", "values", "&length"],
        // No slot says that a returned map is absent.
        write: [
          type.kind === "optional" && "bc_put_signed(out, 1);",
          counted([put(crossing.key, "keys[i]"), put(crossing.value, "values[i]")]),
        ],
      };
  }
}

/** How a value is taken that the library passes to a completion or a listener. */
export function delivery(value: Type | undefined): { slots: { type: string; name: string }[]; write: Code } {
  const { type, slots, locals, write } = reception(value);
  const arrays = value?.kind === "map" ? { keys: value.key, values: value.value } : {};
  // The header gives an optional result one slot, so its length is not known.
  const isMeasured = slots.length > 0 && value?.kind !== "optional";
  return {
    slots: [
      ...(type ? [{ type, name: "result" }] : []),
      ...Object.entries(arrays).map(([name, item]) => ({ type: declare(elementType(item), "*"), name })),
      ...(isMeasured ? [{ type: "size_t", name: "length" }] : []),
    ],
    write: [!isMeasured && locals, write],
  };
}

/** The statements of a call that fills the locals of a reception. */
export function receiving({ type, locals, slots }: Reception, call: (slots: readonly string[]) => string): Code {
  return [locals, `${type ? "__auto_type result = " : ""}${call(slots)};`];
}

function putField(record: string, field: Field): Code {
  const taken = reception(field.type);
  const getter = (slots: readonly string[]): string =>
    `${symbolOf(record)}_get_${field.name}(${["value", ...slots].join(", ")})`;
  return block("", [receiving(taken, getter), taken.write]);
}

/** Where the header gives a container one slot, what that holds is written. */
function putBody(api: Interface, type: Type): Code {
  const atMostOne = (part: Type): Code =>
    isByValue(coreOf(part))
      ? ["bc_put_signed(out, 1);", put(part, "value")]
      : ["bc_put_signed(out, value != NULL);", `if (value) ${put(part, "value")}`];
  const unlessNull = 'if (!value) return bc_put_alien(out, "a null pointer");';
  switch (type.kind) {
    case "optional":
      return atMostOne(type.inner);
    case "list":
      return atMostOne(type.item);
    case "map":
      return "bc_put_signed(out, 0);";
    case "record": {
      const fields = declared(api.records, type.name).fields.map((field) => putField(type.name, field));
      return [unlessNull, fields, `destroy_${type.name}(value);`];
    }
    case "enum": {
      const branches = declared(api.enums, type.name).variants.map(({ name }, place) => ({
        when: `value == ${symbolOf(type.name)}_${name}`,
        then: `bc_put_signed(out, ${place});`,
      }));
      return firstOf(branches, 'bc_put_alien(out, "the discriminant %d", (int)value);');
    }
    case "object":
      return [
        unlessNull,
        "weaveffi_error err = {0};",
        `uint32_t serial = ${symbolOf(probesOf(type.name).serial.name)}(value, &err);`,
        `bc_hold(serial, &class_${type.name}, value);`,
        "bc_put_unsigned(out, serial);",
      ];
    default:
      throw new HarnessError(`a ${type.kind} cannot be written as a value`);
  }
}

export function writer(api: Interface, type: Type): Helper {
  const head = `static void put_${typeSlug(type)}(bc_writer *out, ${declare(elementType(type), "value")})`;
  return { head, body: putBody(api, type) };
}
