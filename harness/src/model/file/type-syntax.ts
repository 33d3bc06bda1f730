import { type Type, leafKinds, listOf } from "../type.js";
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

/** Reads `T?`, `[T]`, `{K:V}` and `iter<T>`. `resolve` gives each word its meaning. */
export function parseType(text: string, resolve: (word: string) => Type, refuse: Refuse): Type {
  const tokens = text.match(/iter<|&\[u8\]|handle<[^<>]*>|[^\s[\]{}<>:?]+|\S/gu) ?? [];
  let at = 0;
  const malformed = (): never => refuse(`${shown(text)} is not a type. Write a name, T?, [T], {K:V} or iter<T>.`);
  const tooDeep = (): never => refuse(`the type nests more than ${limits.nesting} levels deep. Flatten it.`);
  const before = (end: string | undefined, depth: number): Type => {
    let type = head(depth);
    for (let levels = depth + 1; tokens[at] === "?"; at++, levels++) {
      if (levels > limits.nesting) tooDeep();
      type = { kind: "optional", inner: type };
    }
    return tokens[at++] === end ? type : malformed();
  };
  const head = (depth: number): Type => {
    if (depth > limits.nesting) tooDeep();
    const token = tokens[at++];
    if (token === "[") return listOf(before("]", depth + 1));
    if (token === "{") return { kind: "map", key: before(":", depth + 1), value: before("}", depth + 1) };
    if (token === "iter<") return { kind: "iterator", item: before(">", depth + 1) };
    if (token === undefined || "]}<>:?".includes(token) || tokens[at] === "<") return malformed();
    return resolve(token);
  };
  return before(undefined, 0);
}

/** The inverse of `parseType`. Unlike `typeText`, it keeps a record named `string` apart from the built-in. */
export function spellType(type: Type): string {
  const word = (name: string): string => (builtInTypes.has(name) ? `\`${name}\`` : name);
  if (type.custom !== undefined) return word(type.custom);
  if (type.pointerSized) return type.kind === "u64" ? "usize" : "isize";
  switch (type.kind) {
    case "optional":
      return `${spellType(type.inner)}?`;
    case "list":
      return `[${spellType(type.item)}]`;
    case "map":
      return `{${spellType(type.key)}:${spellType(type.value)}}`;
    case "iterator":
      return `iter<${spellType(type.item)}>`;
    default:
      return "name" in type ? word(type.name) : type.kind;
  }
}
