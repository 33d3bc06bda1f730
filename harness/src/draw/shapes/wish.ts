import type { Capabilities, Feature, Slot, TypeClass } from "../../model/capabilities.js";
import { type Place, classesAt, innerSlots, inside } from "./places.js";

/** What a type must be. Whatever is not said is left to chance. */
export interface Wish {
  readonly class: TypeClass;
  readonly parts?: Readonly<Partial<Record<Slot, readonly Wish[]>>>;
  /** Plain enums: one of the discriminants. */
  readonly discriminant?: number;
  /** The record or enum that is being declared round this place. */
  readonly enclosing?: true;
}

export const receiverClasses = ["record", "enum", "data-enum"] as const;

/** What a signature must have. */
export interface Outline {
  /** It is a method of a value of this class. Only a standard trait is planned on an object in this way. */
  readonly receiver?: (typeof receiverClasses)[number] | "object";
  readonly params?: readonly Wish[];
  readonly returns?: Wish;
  /** The fields of its error domain. */
  readonly payload?: readonly Wish[];
  readonly feature?: Feature;
  readonly paramCount?: number;
  /** Nothing is added by chance: no owner, errors, docs or further parameters. */
  readonly bare?: true;
}

export function wishFor(typeClass: TypeClass, slot?: Slot, ...parts: Wish[]): Wish {
  return slot === undefined ? { class: typeClass } : { class: typeClass, parts: { [slot]: parts } };
}

/** A way from a parameter or a result down to a place. */
export interface Route {
  readonly place: Place;
  /** The outermost type, given those that stand at the place. */
  readonly wrap: (wishes: readonly Wish[]) => readonly Wish[];
}

const roomy: readonly Slot[] = ["field", "variant-field", "callback-param", "callback-result"];

/** The shortest route to a place that satisfies `wanted`, if the capabilities have one. */
export function routeTo(
  capabilities: Capabilities,
  root: "param" | "result",
  wanted: (place: Place) => boolean,
): Route | undefined {
  if (root === "param" && capabilities.maxParams === 0) return undefined;
  const routes: Route[] = [{ place: { slot: root }, wrap: (wishes) => wishes }];
  const seen = new Set<Slot>();
  for (const { place, wrap } of routes) {
    if (wanted(place)) return { place, wrap };
    // A custom type restricts what is inside it, so it is the last resort.
    const classes = classesAt(capabilities, place).toSorted((a, b) => Number(a === "custom") - Number(b === "custom"));
    for (const outer of classes) {
      for (const slot of (innerSlots[outer] ?? []).filter((each) => !seen.has(each))) {
        seen.add(slot);
        const groups = (wishes: readonly Wish[]): (readonly Wish[])[] =>
          roomy.includes(slot) ? [wishes] : wishes.map((wish) => [wish]);
        routes.push({
          place: inside(place, slot),
          wrap: (wishes) => wrap(groups(wishes).map((group) => wishFor(outer, slot, ...group))),
        });
      }
    }
  }
  return undefined;
}

/** An outline that carries the wish in each direction in which it can travel. */
export function carrying(capabilities: Capabilities, wish: Wish): Outline | undefined {
  const holdsIt = (place: Place): boolean => classesAt(capabilities, place).includes(wish.class);
  const params = routeTo(capabilities, "param", holdsIt)?.wrap([wish]);
  const returns = routeTo(capabilities, "result", holdsIt)?.wrap([wish])[0];
  return (params ?? returns) && { ...(params && { params }), ...(returns && { returns }) };
}
