import { type Type, isArray, leafKinds, listOf, setOf, typeText, wrapperOf } from "../type.js";
import { limits } from "./limits.js";
import type { Refuse } from "./place.js";
import { shown } from "./wording.js";

export const builtInTypes: ReadonlyMap<string, Type> = new Map<string, Type>([
  ...leafKinds.map((kind) => [kind, { kind }] as const),
  ["usize", { kind: "u64", pointerSized: true }],
  ["isize", { kind: "i64", pointerSized: true }],
]);

/** In backticks, a word is a declared name even where it spells a built-in one. */
export function unticked(word: string): string {
  return word.replace(/^`(.*)`$/, "$1");
}

function placesIn(type: Type): number {
  return isArray(type) ? type.length * placesIn(type.item) : 1;
}

/** Reads `T?`, `[T]`, `[T; N]`, `{K:V}`, `set<T>`, `box<T>` and `iter<T>`. `resolve` gives each word its meaning. */
export function parseType(text: string, resolve: (word: string) => Type, refuse: Refuse): Type {
  const tokens = text.match(/(?:iter|set|box)<|&\[u8\]|handle<[^<>]*>|[^\s[\]{}<>:;?]+|\S/gu) ?? [];
  let at = 0;
  const malformed = (): never =>
    refuse(`${shown(text)} is not a type. Write a name, T?, [T], {K:V}, set<T>, box<T> or iter<T>.`);
  const tooDeep = (): never => refuse(`the type nests more than ${limits.nesting} levels deep. Flatten it.`);
  const whole = (depth: number): Type => {
    let type = head(depth);
    for (let levels = depth + 1; tokens[at] === "?"; at++, levels++) {
      if (levels > limits.nesting) tooDeep();
      type = { kind: "optional", inner: type };
    }
    return type;
  };
  const before = (end: string | undefined, depth: number): Type => {
    const type = whole(depth);
    return tokens[at++] === end ? type : malformed();
  };
  const sequence = (item: Type): Type => {
    const end = tokens[at++];
    if (end === "]") return listOf(item);
    const [digits = "", close] = [tokens[at++], tokens[at++]];
    if (end !== ";" || close !== "]" || !/^\d+$/.test(digits)) return malformed();
    const length = Number(digits);
    if (length < 1 || length * placesIn(item) > limits.arrayItems)
      refuse(`an array holds from 1 to ${limits.arrayItems} items, with those of the arrays in it. Use a list.`);
    return { kind: "list", item, length };
  };
  const boxed = (inner: Type): Type => {
    if (wrapperOf(inner) !== undefined) refuse(`a box cannot hold a custom type or a box. Put that in a record.`);
    return { ...inner, boxed: true };
  };
  const head = (depth: number): Type => {
    if (depth > limits.nesting) tooDeep();
    const token = tokens[at++];
    if (token === "[") return sequence(whole(depth + 1));
    if (token === "{") return { kind: "map", key: before(":", depth + 1), value: before("}", depth + 1) };
    if (token === "set<") return setOf(before(">", depth + 1));
    if (token === "box<") return boxed(before(">", depth + 1));
    if (token === "iter<") return { kind: "iterator", item: before(">", depth + 1) };
    if (token === undefined || "]}<>:;?".includes(token) || tokens[at] === "<") return malformed();
    return resolve(token);
  };
  return before(undefined, 0);
}

/** The inverse of `parseType`. Unlike `typeText`, it keeps a record named `string` apart from the built-in. */
export function spellType(type: Type): string {
  return typeText(type, (name) => (builtInTypes.has(name) ? `\`${name}\`` : name));
}
