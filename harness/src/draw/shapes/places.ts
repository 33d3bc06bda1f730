import { type Capabilities, type Slot, type TypeClass, typeClasses } from "../../model/capabilities.js";

/** A slot, with what the types round it forbid. */
export interface Place {
  readonly slot: Slot;
  /** The slot of the type directly round this one. */
  readonly outer?: Slot;
  readonly inPayload?: boolean;
  readonly inKey?: boolean;
  readonly inCustom?: boolean;
}

export const innerSlots: Readonly<Partial<Record<TypeClass, readonly Slot[]>>> = {
  custom: ["custom"],
  optional: ["optional"],
  list: ["list"],
  map: ["map-key", "map-value"],
  record: ["field"],
  "data-enum": ["variant-field"],
  callback: ["callback-param", "callback-result"],
  iterator: ["iterator"],
  array: ["array"],
  set: ["set"],
  box: ["box"],
};

export function inside(place: Place, slot: Slot): Place {
  return {
    slot,
    outer: place.slot,
    inPayload: place.inPayload === true,
    inKey: place.inKey === true || slot === "map-key" || slot === "set",
    inCustom: place.inCustom === true || slot === "custom",
  };
}

export const payloadPlace: Place = { slot: "error-field", inPayload: true };

/** Two places with the same restrictions can share a declaration. */
export function restrictionsOf(place: Place): string {
  return `${place.inPayload ? "p" : ""}${place.inKey ? "k" : ""}${place.inCustom ? "c" : ""}`;
}

const unhashable: readonly TypeClass[] = ["f32", "f64", "map", "set", "object"];

function allowed({ holds }: Capabilities, place: Place, typeClass: TypeClass): boolean {
  const { slot, outer } = place;
  if (!holds[slot]?.includes(typeClass)) return false;
  if (place.inKey && (unhashable.includes(typeClass) || !holds["map-key"]?.includes(typeClass))) return false;
  // The consumer sees a custom type or a box as its plain shape, which must therefore be able to stand there too.
  if ((slot === "custom" || slot === "box") && outer !== undefined && !holds[outer]?.includes(typeClass)) return false;
  // The model has one box at most, inside any custom type.
  if (slot === "box" && (typeClass === "box" || typeClass === "custom")) return false;
  switch (typeClass) {
    case "callback":
      return slot === "param" || (slot === "optional" && outer === "param");
    case "iterator":
      return slot === "result";
    case "object":
      return !place.inPayload;
    case "custom":
      return !place.inCustom || holds.custom?.includes("custom") === true;
    case "u8":
      return slot !== "list";
    default:
      return true;
  }
}

export const maxDepth = 4;

const answers = new WeakMap<Capabilities, Map<string, readonly TypeClass[]>>();

/** The classes that can stand here and be finished within `depth` further levels. */
export function classesAt(capabilities: Capabilities, place: Place, depth = maxDepth): readonly TypeClass[] {
  const known = answers.get(capabilities) ?? new Map<string, readonly TypeClass[]>();
  answers.set(capabilities, known);
  const key = `${place.slot} ${place.outer} ${restrictionsOf(place)} ${depth}`;
  const fillable = (slot: Slot): boolean =>
    depth > 0 && fillersAt(capabilities, inside(place, slot), depth - 1).length > 0;
  const classes =
    known.get(key) ??
    typeClasses.filter(
      (each) => allowed(capabilities, place, each) && (each === "callback" || (innerSlots[each] ?? []).every(fillable)),
    );
  known.set(key, classes);
  return classes;
}

/** As `classesAt`, without callbacks and iterators, which shape the whole signature and are chosen with it. */
export function fillersAt(capabilities: Capabilities, place: Place, depth = maxDepth): readonly TypeClass[] {
  return classesAt(capabilities, place, depth).filter((each) => each !== "callback" && each !== "iterator");
}
