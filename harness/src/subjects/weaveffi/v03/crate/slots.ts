import { type Type, isLeaf } from "../../../../model/type.js";
import { type Code, block } from "../../../../support/code.js";
import { coreOf, crossingOf, listenerIds, symbolOf } from "../abi.js";

/** Named types have their C names, which nothing in Rust has taken. */
export function ownedType(type: Type): string {
  if (type.kind === "string") return "String";
  if (type.kind === "bytes") return "Vec<u8>";
  if (isLeaf(type)) return type.kind;
  switch (type.kind) {
    case "optional":
      return `Option<${ownedType(type.inner)}>`;
    case "list":
    case "iterator":
      return `Vec<${ownedType(type.item)}>`;
    case "map":
      return `HashMap<${ownedType(type.key)}, ${ownedType(type.value)}>`;
    case "object":
      return `Arc<${symbolOf(type.name)}>`;
    case "record":
    case "enum":
    case "callback":
      return symbolOf(type.name);
  }
}

export function elementType(type: Type): string {
  const core = coreOf(type);
  if (core.kind === "record" || core.kind === "object") return `*const ${symbolOf(core.name)}`;
  const spellings: Partial<Record<Type["kind"], string>> = {
    string: "*const c_char",
    bytes: "*const u8",
    map: "*const c_void",
    enum: "i32",
  };
  return spellings[core.kind] ?? core.kind;
}

/** A parameter's slots, and the expression that copies its value out of them. */
export interface Lent {
  readonly slots: readonly string[];
  readonly value: string;
}

export function lent(type: Type, name: string): Lent {
  if (type.kind === "callback") {
    const ids = lent(listenerIds, name);
    return { ...ids, value: `${symbolOf(type.name)}(Listener::all(${ids.value}))` };
  }
  const crossing = crossingOf(type);
  const pointed = (target: string, value: string, ...more: string[]): Lent => ({
    slots: [`${name}: *const ${target}`, ...more],
    value: type.kind === "optional" ? `(!${name}.is_null()).then(|| ${value})` : value,
  });
  const length = `${name}_len: usize`;
  switch (crossing.kind) {
    case "element":
      return { slots: [`${name}: ${elementType(type)}`], value: `Element::lift(${name})` };
    case "boxed":
      return pointed(elementType(crossing.inner), `Element::lift(*${name})`);
    case "bytes":
      return pointed("u8", `lift_bytes(${name}, ${name}_len)`, length);
    case "list":
      return pointed(elementType(crossing.item), `lift_list(${name}, ${name}_len)`, length);
    case "map": {
      const values = `${name}_values: *const ${elementType(crossing.value)}`;
      return pointed(elementType(crossing.key), `lift_map(${name}, ${name}_values, ${name}_len)`, values, length);
    }
  }
}

/** A result's C type and out-parameters, and the expression that hands over the local `value`. */
export interface Given {
  readonly result?: string;
  readonly slots: readonly string[];
  readonly lower: string;
}

export function given(type: Type | undefined): Given {
  if (type === undefined) return { slots: [], lower: "value" };
  const crossing = crossingOf(type);
  const value = type.kind === "optional" ? "value.as_ref()" : "Some(&value)";
  const length = "out_len: *mut usize";
  switch (crossing.kind) {
    case "element":
      return { result: elementType(type), slots: [], lower: "value.lower()" };
    case "boxed":
      return { result: `*const ${elementType(crossing.inner)}`, slots: [], lower: `lower_boxed(${value})` };
    case "bytes":
      return { result: "*const u8", slots: [length], lower: `lower_bytes(${value}, out_len)` };
    case "list":
      return {
        result: `*const ${elementType(crossing.item)}`,
        slots: [length],
        lower: `lower_list(${value}, out_len)`,
      };
    case "map":
      return {
        slots: [
          `out_keys: *mut ${elementType(crossing.key)}`,
          `out_values: *mut ${elementType(crossing.value)}`,
          length,
        ],
        lower: `lower_map(${value}, out_keys, out_values, out_len)`,
      };
  }
}

export const errorSlot = "out_err: *mut weaveffi_error";

export function exported(symbol: string, slots: readonly string[], result: string | undefined, body: Code): Code {
  const head = `pub unsafe extern "C" fn ${symbol}(${slots.join(", ")})${result ? ` -> ${result}` : ""}`;
  return ["#[no_mangle]", block(head, body)];
}

/** The slots of these parameters, and the statements that make the locals `p0`, `p1` and so on of them. */
export function received(params: readonly { type: Type }[]): { slots: string[]; locals: string[]; names: string[] } {
  const each = params.map(({ type }, place) => ({ type, name: `p${place}`, ...lent(type, `p${place}`) }));
  return {
    slots: each.flatMap(({ slots }) => slots),
    locals: each.map(({ type, name, value }) => `let ${name}: ${ownedType(type)} = ${value};`),
    names: each.map(({ name }) => name),
  };
}
