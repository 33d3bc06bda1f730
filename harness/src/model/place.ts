import type { Slot } from "./capabilities.js";
import {
  type Callable,
  type Field,
  type Interface,
  type Signature,
  declared,
  domainOf,
  inputsOf,
} from "./interface.js";
import { type Direction, opposite } from "./reach.js";
import { type Type, isArray, isSet, partsOf } from "./type.js";

/** Where a type, or a value of it, stands in a call. */
export interface Place {
  readonly api: Interface;
  /** The function, or the callback's method, whose argument, result or error it is part of. */
  readonly callable: Callable & Partial<Signature>;
  readonly direction: Direction;
  readonly type: Type;
  /** From the outside in: `["result", "list", "field"]`. An error's message has none. */
  readonly slots: readonly Slot[];
  /** The types that hold it, from the outside in. */
  readonly holders: readonly Type[];
}

/** What the arguments, or the reply, of one call have in common. */
export type Side = Pick<Place, "api" | "callable" | "direction">;

/** The place of a whole argument, result or field of an error. Without a slot, that of a message. */
export function outermost(side: Side, type: Type, slot?: Slot): Place {
  const { api, callable, direction } = side;
  return { api, callable, direction, type, slots: slot ? [slot] : [], holders: [] };
}

/** The places directly inside this one, in the order of a value's children. Those of an enum are one variant's. */
export function innerPlaces(place: Place, variant = 0): Place[] {
  const { api, type } = place;
  const inside = (inner: Type, slot: Slot): Place => ({
    ...place,
    type: inner,
    slots: [...place.slots, slot],
    holders: [...place.holders, type],
  });
  switch (type.kind) {
    case "optional":
      return [inside(type.inner, "optional")];
    case "list":
    case "iterator":
      return [inside(type.item, isArray(type) ? "array" : type.kind)];
    case "map":
      return [inside(type.key, type.set ? "set" : "map-key"), inside(type.value, "map-value")];
    default:
      return fieldsOf(api, type, variant).map((field) =>
        inside(field.type, type.kind === "record" ? "field" : "variant-field"),
      );
  }
}

function fieldsOf(api: Interface, type: Type, variant: number): readonly Field[] {
  if (type.kind === "record") return declared(api.records, type.name).fields;
  return type.kind === "enum" ? (declared(api.enums, type.name).variants[variant]?.fields ?? []) : [];
}

/** A place, and where its type is written: in which field, parameter or callable's result, and at which of its parts. */
export interface WrittenPlace extends Place {
  readonly owner: Field | Callable;
  readonly parts: readonly number[];
}

const written = new WeakMap<Interface, readonly WrittenPlace[]>();

/** Every place in the signatures, by every path that does not go through one declaration twice. Outer ones come first. */
export function placesOf(api: Interface): readonly WrittenPlace[] {
  const known = written.get(api);
  if (known) return known;
  const found: WrittenPlace[] = [];
  const visit = (place: Place, owner: Field | Callable, parts: readonly number[]): void => {
    found.push({ ...place, owner, parts });
    const { type, holders, direction } = place;
    const held = partsOf(type).length > 0 ? innerPlaces(place).slice(0, isSet(type) ? 1 : undefined) : [];
    if (held.length > 0) return held.forEach((inner, at) => visit(inner, owner, [...parts, at]));
    if (!("name" in type) || holders.some((holder) => "name" in holder && holder.name === type.name)) return;
    if (type.kind === "callback") {
      for (const method of declared(api.callbacks, type.name).methods) visitCallable(method, opposite(direction), true);
    }
    const variants = type.kind === "enum" ? declared(api.enums, type.name).variants.length : 1;
    for (let variant = 0; variant < variants; variant++) {
      const fields = fieldsOf(api, type, variant);
      innerPlaces(place, variant).forEach((inner, at) => fields[at] && visit(inner, fields[at], []));
    }
  };
  const entered = new Set<Callable>();
  const visitCallable = (callable: Callable | Signature, direction: Direction, isCallback: boolean): void => {
    if (entered.size === entered.add(callable).size) return;
    const [going, coming] = [
      { api, callable, direction },
      { api, callable, direction: opposite(direction) },
    ];
    // An object has no parts, so only a record or an enum is listed as a receiver.
    const params = "owner" in callable && callable.owner?.kind ? inputsOf(callable) : callable.params;
    for (const param of params) visit(outermost(going, param.type, isCallback ? "callback-param" : "param"), param, []);
    if (callable.returns)
      visit(outermost(coming, callable.returns, isCallback ? "callback-result" : "result"), callable, []);
    for (const field of domainOf(api, callable)?.codes.flatMap(({ fields }) => fields) ?? [])
      visit(outermost(coming, field.type, "error-field"), field, []);
  };
  for (const signature of api.signatures) visitCallable(signature, "to-rust", false);
  written.set(api, found);
  return found;
}
