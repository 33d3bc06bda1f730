import type { Slot } from "../../model/capabilities.js";
import { type Field, type Interface, declared } from "../../model/interface.js";
import { type Type, isIntegerKind, partsOf } from "../../model/type.js";
import { type Value, floatNumber } from "../../model/value.js";
import { type Handles, type Seen, encodeAll } from "../../protocol/tokens.js";

/** The innermost place where what was seen is not what was sent. */
export interface Difference {
  readonly path: string;
  readonly type: Type;
  /** Absent for an error's message. */
  readonly slot?: Slot;
  readonly sent: Value;
  readonly seen: Seen;
  /** Completes "a returned string …". */
  readonly how: string;
}

export function nounOf(type: Type): string {
  if (isIntegerKind(type.kind)) return "integer";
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

/** Compares bit for bit. Only the order of a map's entries is free. */
export class Comparison {
  readonly found: Difference[] = [];

  constructor(
    private readonly api: Interface,
    private readonly handles: Handles,
  ) {}

  fields(prefix: string, slot: Slot, fields: readonly Field[], sent: readonly Value[], seen: readonly Seen[]): void {
    fields.forEach(({ name, type }, at) => {
      if (sent[at] && seen[at]) this.value(prefix + name, slot, type, sent[at], seen[at]);
    });
  }

  value(path: string, slot: Slot | undefined, type: Type, sent: Value, seen: Seen): void {
    if (this.found.length >= enough) return;
    const differs = (how: string): void => void this.found.push({ path, slot, type, sent, seen, how });
    const [part = type] = partsOf(type);
    if (sent.kind === "some" && seen.kind === "some") return this.value(path, "optional", part, sent.value, seen.value);
    if (sent.kind === "list" && seen.kind === "list") {
      if (sent.items.length !== seen.items.length) return differs("changes its length");
      const holder = type.kind === "iterator" ? "iterator" : "list";
      return sent.items.forEach(
        (item, at) => seen.items[at] && this.value(`${path}[${at}]`, holder, part, item, seen.items[at]),
      );
    }
    if (sent.kind === "map" && seen.kind === "map" && type.kind === "map")
      return this.map(path, slot, type, sent, seen);
    if (sent.kind === "record" && seen.kind === "record" && type.kind === "record") {
      return this.fields(`${path}.`, "field", declared(this.api.records, type.name).fields, sent.fields, seen.fields);
    }
    if (sent.kind === "variant" && seen.kind === "variant" && type.kind === "enum") {
      if (sent.index !== seen.index) return differs("becomes another variant");
      const fields = declared(this.api.enums, type.name).variants[sent.index]?.fields ?? [];
      return this.fields(`${path}.`, "variant-field", fields, sent.fields, seen.fields);
    }
    const how = howLeafDiffers(sent, seen, this.handles);
    // Languages give an exception a message of their own where it has none.
    const isEmptyMessage = slot === undefined && sent.kind === "string" && sent.value === "";
    if (how !== undefined) differs(isEmptyMessage ? "is no longer empty" : how);
  }

  private map(
    path: string,
    slot: Slot | undefined,
    type: Extract<Type, { kind: "map" }>,
    sent: Extract<Value, { kind: "map" }>,
    seen: Extract<Seen, { kind: "map" }>,
  ): void {
    const textOf = (key: Seen): string => (key.kind === "alien" ? "!" : encodeAll([key as Value], this.handles));
    const arrived = new Map(seen.entries.map(([key, item]) => [textOf(key), item]));
    const lost = sent.entries.map(([key]) => key).filter((key) => !arrived.has(textOf(key)));
    if (lost.length === 0 && sent.entries.length === seen.entries.length) {
      for (const [key, item] of sent.entries)
        this.value(`${path}[…]`, "map-value", type.value, item, arrived.get(textOf(key)) as Seen);
      return;
    }
    // A key that was changed may have merged with another. Where the change has a name, that is the symptom.
    for (const key of lost) {
      const trials = seen.entries.map(([other]) => ({ other, how: howLeafDiffers(key, other, this.handles) }));
      const named = trials.find(({ how }) => how !== undefined && how !== "changes");
      const how = named?.how ?? "changes its keys";
      this.found.push(
        named
          ? { path: `a key of ${path}`, slot: "map-key", type: type.key, sent: key, seen: named.other, how }
          : { path, slot, type, sent, seen, how },
      );
    }
    if (lost.length === 0) this.found.push({ path, slot, type, sent, seen, how: "changes its keys" });
  }
}
