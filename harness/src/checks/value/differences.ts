import { isDeepStrictEqual } from "node:util";
import type { Slot } from "../../model/capabilities.js";
import type { Prediction } from "../../model/cause.js";
import { type Field, declared } from "../../model/interface.js";
import { type Place, type Side, innerPlaces, outermost } from "../../model/place.js";
import { type Type, isIntegerKind, isSet, timeOf } from "../../model/type.js";
import { type Seen, type Value, floatNumber } from "../../model/value.js";
import { type Handles, encodeAll } from "../../protocol/tokens.js";

export type Predictions = readonly (readonly [cause: string, predict: Prediction])[];

/** The innermost place where what was seen is not what was sent. */
export interface Difference {
  readonly path: string;
  readonly type: Type;
  readonly sent: Value;
  readonly seen: Seen;
  /** Completes "a returned string …". */
  readonly how: string;
  /** The known cause that computes `seen` from `sent`. */
  readonly predicted?: string;
}

export function nounOf(type: Type): string {
  if (isIntegerKind(type.kind)) return timeOf(type) ?? "integer";
  if (isSet(type)) return "set";
  if (type.kind === "f32" || type.kind === "f64") return "float";
  return type.kind === "bytes" ? "byte string" : type.kind;
}

function unusual(character: string | undefined): string | undefined {
  if (character === undefined || /[!-~]/.test(character)) return undefined;
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Only what names a cause is told apart, so that one cause gives one symptom whatever the string. */
function howStringDiffers(sent: string, seen: string): string {
  const [first] = sent;
  const nul = sent.indexOf("\0");
  if (nul >= 0 && seen === sent.slice(0, nul)) return "is cut at U+0000";
  const lost = sent.endsWith(seen) ? sent.slice(0, sent.length - seen.length) : undefined;
  const isFormat = first !== undefined && /[\p{Cf}\p{Z}]/u.test(first);
  return isFormat && lost?.replaceAll(first, "") === "" ? `loses a leading ${unusual(first)}` : "changes";
}

function howLeafDiffers(sent: Value, seen: Seen, handles: Handles): string | undefined {
  if (seen.kind === "alien") return "arrives as something else";
  if (sent.kind === "string" && seen.kind === "string") {
    return sent.value === seen.value ? undefined : howStringDiffers(sent.value, seen.value);
  }
  if (sent.kind === "float" && seen.kind === "float") {
    if (sent.bits === seen.bits) return undefined;
    const [before, after] = [floatNumber(sent.width, sent.bits), floatNumber(seen.width, seen.bits)];
    if (Number.isNaN(before) && Number.isNaN(after)) return "is another NaN";
    return before === after ? "loses the sign of zero" : "changes";
  }
  if (sent.kind === "bytes" && seen.kind === "bytes") {
    return Buffer.compare(sent.value, seen.value) === 0 ? undefined : "changes";
  }
  if ((sent.kind === "object" || sent.kind === "callback") && "serial" in seen) {
    return handles[sent.kind](sent.serial) === seen.serial ? undefined : "is another one";
  }
  if (sent.kind !== seen.kind) return sent.kind === "none" ? "becomes present" : "becomes absent";
  return "value" in sent && "value" in seen && sent.value !== seen.value ? "changes" : undefined;
}

const enough = 64;

type MapValue = Extract<Value, { kind: "map" }>;
type SeenMap = Extract<Seen, { kind: "map" }>;

/** Compares bit for bit. Only the order of a map's entries is free. */
export class Comparison {
  readonly found: Difference[] = [];
  private unexplained = 0;

  constructor(
    private readonly side: Side,
    private readonly handles: Handles,
    private readonly predictions: Predictions = [],
  ) {}

  fields(prefix: string, slot: Slot, fields: readonly Field[], sent: readonly Value[], seen: readonly Seen[]): void {
    fields.forEach(({ name, type }, at) => {
      if (sent[at] && seen[at]) this.value(prefix + name, slot, type, sent[at], seen[at]);
    });
  }

  /** A message has no slot. */
  value(path: string, slot: Slot | undefined, type: Type, sent: Value, seen: Seen): void {
    this.at(path, outermost(this.side, type, slot), sent, seen);
  }

  /** However many differences a known cause makes, they never crowd out one that it does not. */
  private add(difference: Difference): void {
    const { predicted } = difference;
    if (predicted === undefined) this.unexplained++;
    if (predicted === undefined || !this.found.some((each) => each.predicted === predicted))
      this.found.push(difference);
  }

  private at(path: string, place: Place, sent: Value, seen: Seen): void {
    if (this.unexplained >= enough) return;
    const { api, type } = place;
    const differs = (how: string): void => {
      const predicted = this.predictions.find(([, predict]) => isDeepStrictEqual(predict(sent, place), seen))?.[0];
      this.add({ path, type, sent, seen, how, predicted });
    };
    const inside = (pathOf: (at: number) => string, sents: readonly Value[], seens: readonly Seen[]): void => {
      const places = innerPlaces(place, sent.kind === "variant" ? sent.index : 0);
      sents.forEach((part, at) => {
        const inner = places[at % places.length];
        if (inner && seens[at]) this.at(pathOf(at), inner, part, seens[at]);
      });
    };
    if (sent.kind === "some" && seen.kind === "some") return inside(() => path, [sent.value], [seen.value]);
    if (sent.kind === "list" && seen.kind === "list") {
      if (sent.items.length !== seen.items.length) return differs("changes its length");
      return inside((at) => `${path}[${at}]`, sent.items, seen.items);
    }
    if (sent.kind === "map" && seen.kind === "map") return this.map(path, place, sent, seen);
    if (sent.kind === "record" && seen.kind === "record" && type.kind === "record") {
      const { fields } = declared(api.records, type.name);
      return inside((at) => `${path}.${fields[at]?.name}`, sent.fields, seen.fields);
    }
    if (sent.kind === "variant" && seen.kind === "variant" && type.kind === "enum") {
      if (sent.index !== seen.index) return differs("becomes another variant");
      const fields = declared(api.enums, type.name).variants[sent.index]?.fields ?? [];
      return inside((at) => `${path}.${fields[at]?.name}`, sent.fields, seen.fields);
    }
    const how = howLeafDiffers(sent, seen, this.handles);
    // Languages give an exception a message of their own where it has none.
    const isEmptyMessage = place.slots.length === 0 && sent.kind === "string" && sent.value === "";
    if (how !== undefined) differs(isEmptyMessage ? "is no longer empty" : how);
  }

  private textOf(key: Seen): string {
    return key.kind === "alien" ? "!" : encodeAll([key as Value], this.handles);
  }

  private map(path: string, place: Place, sent: MapValue, seen: SeenMap): void {
    const [keyPlace = place, valuePlace = place] = innerPlaces(place);
    const arrived = new Map(seen.entries.map(([key, item]) => [this.textOf(key), item]));
    const whole = { path, type: place.type, sent, seen, how: "changes its keys" };
    const ofKey = (key: Value, other: Seen): Difference | undefined => {
      const how = howLeafDiffers(key, other, this.handles);
      const isNamed = how !== undefined && how !== "changes";
      return isNamed ? { path: `a key of ${path}`, type: keyPlace.type, sent: key, seen: other, how } : undefined;
    };

    const isIntact =
      sent.entries.length === seen.entries.length && sent.entries.every(([key]) => arrived.has(this.textOf(key)));
    // By each key that should arrive, the values that it may hold: keys that a known cause changes can merge.
    const due = new Map<string, { key: Value; items: Value[] }>();
    const explained: Difference[] = [];
    for (const [key, item] of sent.entries) {
      const [predicted, instead] = (isIntact ? undefined : this.predictedKey(key, keyPlace, arrived)) ?? [];
      if (instead) explained.push({ ...((instead !== "lost" && ofKey(key, instead)) || whole), predicted });
      if (instead === "lost") continue;
      const text = this.textOf(instead ?? key);
      due.set(text, { key, items: [...(due.get(text)?.items ?? []), item] });
    }
    for (const difference of explained) this.add(difference);

    const lost = [...due].flatMap(([text, { key }]) => (arrived.has(text) ? [] : [key]));
    if (lost.length === 0 && due.size === seen.entries.length) {
      for (const [text, { items }] of due) this.oneOf(`${path}[…]`, valuePlace, items, arrived.get(text) as Seen);
      return;
    }
    // A key that was changed may have merged with another. Where the change has a name, that is the symptom.
    for (const key of lost) this.add(seen.entries.flatMap(([other]) => ofKey(key, other) ?? [])[0] ?? whole);
    if (lost.length === 0) this.add(whole);
  }

  /** The cause that changes this key, and what it becomes, if the map that arrived bears that out. */
  private predictedKey(
    key: Value,
    place: Place,
    arrived: ReadonlyMap<string, Seen>,
  ): [string, Seen | "lost"] | undefined {
    for (const [cause, predict] of this.predictions) {
      const instead = predict(key, place);
      if (instead === undefined) continue;
      if (instead === "lost" ? !arrived.has(this.textOf(key)) : arrived.has(this.textOf(instead)))
        return [cause, instead];
    }
    return undefined;
  }

  /** Of the values under keys that have merged, any may be the one that is left. */
  private oneOf(path: string, place: Place, sent: readonly Value[], seen: Seen): void {
    const fits = (each: Value): boolean => {
      const alone = new Comparison(this.side, this.handles, this.predictions);
      alone.at(path, place, each, seen);
      return alone.unexplained === 0;
    };
    const closest = (sent.length > 1 ? sent.find(fits) : undefined) ?? sent[0];
    if (closest) this.at(path, place, closest, seen);
  }
}
