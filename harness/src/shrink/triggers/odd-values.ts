import type { Trigger } from "../../model/cause.js";
import type { Place } from "../../model/place.js";
import { classOf } from "../../model/reach.js";
import { reprOf, wrapperOf } from "../../model/type.js";
import { type Value, floatValue } from "../../model/value.js";
import { typeTrait, withImplied } from "../families.js";
import { heldText, placeTraits, plainTrait, valueTraits, valueTrait } from "../traits.js";
import { values } from "./values.js";

/** The traits of the type at a place. A custom type also has those of the type that it crosses as. */
export function traitsAt({ api, type, slots, direction }: Place): Set<string> {
  const slot = slots.at(-1) ?? "result";
  const wrapper = wrapperOf(type);
  const inner = wrapper === undefined ? [] : placeTraits(api, { type: reprOf(type), slot: wrapper, direction });
  return withImplied([...placeTraits(api, { type, slot, direction }), ...inner]);
}

/** Whether a value here can be the one that the pattern speaks of: it goes the same way, and stands in the same slot. */
function isMeant(place: Place, pattern: readonly string[]): boolean {
  if (place.slots.length === 0) return pattern.includes("reply fail") || pattern.includes("reply panic");
  const own = traitsAt(place);
  const about = pattern.filter((trait) => own.has(`has ${typeTrait(trait)?.what}`));
  // A pattern leaves out the `i32` that stands where any type would do.
  if (about.length === 0) return classOf(place.api, place.type) === "i32";
  const slots = about.filter((trait) => typeTrait(trait)?.slot);
  const ways = about.filter((trait) => /^(to|from)-rust /.test(trait));
  const fits = (traits: readonly string[]): boolean => traits.length === 0 || traits.some((trait) => own.has(trait));
  // No trait tells of a whole argument or result, which the case may have had as well.
  const mayBeOuter = ways.length > 1 || pattern.includes("parameters >= 2");
  return fits(ways) && (fits(slots) || (mayBeOuter && /^(param|result)$/.test(place.slots.join())));
}

function shorter(value: Value, length: number): Value {
  switch (value.kind) {
    case "string":
      return { ...value, value: [...value.value.slice(0, length)].reduce(appendWithin(length), "") };
    case "bytes":
      return { ...value, value: value.value.slice(0, length) };
    case "list":
      return { ...value, items: value.items.slice(0, length) };
    case "map":
      return { ...value, entries: value.entries.slice(0, length) };
    default:
      return value;
  }
}

function appendWithin(bytes: number): (text: string, character: string) => string {
  let room = bytes;
  return (text, character) => ((room -= Buffer.byteLength(character)) >= 0 ? text + character : text);
}

/** The nearest value that lacks the trait, or nothing if this one does. */
function without(value: Value, trait: string): Value | undefined {
  const last = trait.split(" ").at(-1) ?? "";
  const text = trait.startsWith("character ") ? String.fromCodePoint(parseInt(last, 16)) : heldText(trait);
  if (text !== undefined) {
    if (value.kind !== "string" || !value.value.includes(text)) return undefined;
    return { kind: "string", value: value.value.replaceAll(text, "a".repeat(text.length)) };
  }
  if (!valueTraits(value).includes(trait)) return undefined;
  if (value.kind === "float") return floatValue(value.width, 1.5);
  if (value.kind !== "integer") return shorter(value, Number(last) - 1);
  if (trait === "negative integer") return { kind: "integer", value: ~value.value };
  const bound = 1n << BigInt(Number(last) - 1);
  return { kind: "integer", value: value.value < 0n ? ~(~value.value % bound) : value.value % bound };
}

/** The more telling a trait of a value is, the earlier it comes. Of two bounds on one thing, the higher does. */
function rank(trait: string): number {
  const kind = ["character", "text", "float", "negative", "integer"].findIndex((start) => trait.startsWith(start));
  return (kind < 0 ? 5 : kind) - Number(/>= (\d+)$/.exec(trait)?.[1] ?? 0) / 1e6;
}

/** The trigger for the oddest thing that a pattern says of a value, if it says anything odd. */
export function oddValue(pattern: readonly string[]): Trigger | undefined {
  const [trait] = pattern
    .filter((each) => valueTrait.test(each) && !plainTrait.test(each))
    .sort((a, b) => rank(a) - rank(b));
  if (trait === undefined) return undefined;
  const meant = new WeakMap<Place, boolean>();
  return values((value, place) => {
    const now = without(value, trait);
    if (now === undefined) return undefined;
    // The items of a long list share their place.
    if (!meant.has(place)) meant.set(place, isMeant(place, pattern));
    return meant.get(place) ? now : undefined;
  });
}
