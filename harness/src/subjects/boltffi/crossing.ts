import { type Interface, declared, isPlainEnum } from "../../model/interface.js";
import type { Place } from "../../model/place.js";
import { type Type, isScalar } from "../../model/type.js";

/** A number or a bool that is no custom type. */
export function isPrimitive(type: Type): boolean {
  return type.custom === undefined && isScalar(type);
}

export function isCStyleEnum(api: Interface, type: Type): boolean {
  return type.kind === "enum" && type.custom === undefined && isPlainEnum(declared(api.enums, type.name));
}

export function isOptionalPrimitive(type: Type): type is Type & { readonly kind: "optional" } {
  return type.kind === "optional" && type.custom === undefined && isPrimitive(type.inner);
}

/** The bytes of padding before each field and after the last, where no field is aligned to more than `widest`. */
function gaps(sizes: readonly number[], widest: number): number[] {
  let end = 0;
  return [...sizes, Math.max(...sizes)].map((size) => {
    const gap = -end & (Math.min(size, widest) - 1);
    end += gap + size;
    return gap;
  });
}

/**
 * The padding of a record that crosses as it lies in memory, and nothing for any other. Such a record has only fields
 * of a fixed width, and lies alike on 32-bit x86, where nothing is aligned to more than four bytes.
 */
export function paddingOf(api: Interface, name: string): number | undefined {
  const types = declared(api.records, name).fields.map(({ type }) => type);
  if (types.length === 0 || types.some((type) => !isPrimitive(type) || type.pointerSized)) return undefined;
  const sizes = types.map(({ kind }) => (kind === "bool" ? 1 : Number(kind.slice(1)) / 8));
  const natural = gaps(sizes, 8);
  return natural.join() === gaps(sizes, 4).join() ? natural.reduce((sum, gap) => sum + gap) : undefined;
}

/** Whether this is the success of a `Result`, or part of one. There lists and optionals have no form of their own. */
export function isInResult({ callable, slots: [slot] }: Place): boolean {
  return callable.throws !== undefined && (slot === "result" || slot === "callback-result");
}

/** Whether the place is, or is part of, a value that crosses in the wire format. An optional number does natively. */
export function isEncoded(place: Place): boolean {
  const { api, slots, holders, type } = place;
  const whole = holders[0] ?? type;
  const liesFlat = (each: Type): boolean =>
    isPrimitive(each) || (each.kind === "record" && !each.custom && paddingOf(api, each.name) !== undefined);
  if (slots[0] === "error-field" || whole.custom !== undefined) return true;
  if (whole.kind === "list") return isInResult(place) || !liesFlat(whole.item);
  const { kind } = whole.kind === "optional" ? whole.inner : whole;
  return !(kind === "object" || kind === "callback" || liesFlat(whole) || isCStyleEnum(api, whole));
}
