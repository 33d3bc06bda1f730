import type { Interface } from "../model/interface.js";
import type { Value } from "../model/value.js";
import { distinct } from "../support/distinct.js";

/** What a generator copies into its output, where it may have to escape it. */
const textKeys: readonly string[] = ["doc", "deprecated", "message"];

/** Anything but words, spaces and full stops. */
const oddCharacter = /[^\w .]/gu;

/** `key` is `doc`, `deprecated`, `message` or `default`. */
function mapTexts(api: Interface, change: (text: string, key: string) => string): Interface {
  const inPart = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(inPart);
    if (typeof part !== "object" || part === null || "kind" in part) return part;
    return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, under(key, value)]));
  };
  const under = (key: string, part: unknown): unknown => {
    if (key === "options") return part;
    if (typeof part === "string") return textKeys.includes(key) ? change(part, key) : part;
    const value = key === "default" ? (part as Value | undefined) : undefined;
    return value?.kind === "string" ? { ...value, value: change(value.value, key) } : inPart(part);
  };
  return inPart(api) as Interface;
}

function traitOf(key: string, character: string): string {
  return `${key} with character ${character.codePointAt(0)?.toString(16)}`;
}

export function isWrittenTrait(trait: string): boolean {
  return /^\w+ with character \w+$/.test(trait);
}

/** One for each odd character in each kind of text, such as `doc with character 5c`. */
export function writtenTraits(api: Interface): string[] {
  const traits = new Set<string>();
  mapTexts(api, (text, key) => {
    for (const character of text.match(oddCharacter) ?? []) traits.add(traitOf(key, character));
    return text;
  });
  return [...traits];
}

/** With a space for each character that has one of the traits. */
export function withoutWritten(api: Interface, traits: readonly string[]): Interface {
  return mapTexts(api, (text, key) =>
    text.replace(oddCharacter, (character) => (traits.includes(traitOf(key, character)) ? " " : character)),
  );
}

/** Text in another script has hundreds of odd characters, so they go in at most this many parts. */
const mostParts = 16;

/** Edits that blank all the odd characters, either half of them, and so on. */
export function writtenEdits(api: Interface): ((now: Interface) => Interface)[] {
  const traits = writtenTraits(api);
  const parts: string[][] = [];
  for (let count = 1; count <= mostParts && traits.length > 0; count *= 2) {
    const size = Math.ceil(traits.length / count);
    for (let start = 0; start < traits.length; start += size) parts.push(traits.slice(start, start + size));
  }
  return distinct(parts).map((part) => (now) => withoutWritten(now, part));
}
