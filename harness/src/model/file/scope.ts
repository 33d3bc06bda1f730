import type { Throws } from "../interface.js";
import { type NamedKind, type Type, customOf, partsOf, timeTypes } from "../type.js";
import { limits } from "./limits.js";
import { type Refuse, refuse, refuser, where } from "./place.js";
import type { Declarations } from "./schema.js";
import { builtInTypes, parseType, unticked } from "./type-syntax.js";
import { didYouMean, shown } from "./wording.js";

export function requireUniqueNames(entries: readonly { name: string }[], what: string): void {
  const seen = new Map<string, object>();
  for (const entry of entries) {
    const first = seen.get(entry.name);
    if (first)
      refuse(
        entry,
        "name",
        `the ${what} ${shown(entry.name)} is already declared at ${where(first, "name")}. Rename one.`,
      );
    seen.set(entry.name, entry);
  }
}

/** The type and everything inside it. */
export function allParts(type: Type): Type[] {
  return [type, ...partsOf(type).flatMap(allParts)];
}

/** What the names of types mean. */
export class Scope {
  private readonly kinds = new Map<string, NamedKind>();
  private readonly domains: ReadonlySet<string>;
  private readonly customs: ReadonlyMap<string, { name: string; repr: string }>;
  private readonly expanded = new Map<string, Type>();
  private readonly expanding = new Set<string>();

  /** A generator's own schema may have no `usize`, so unless the file is `extended` a declaration of that name wins. */
  constructor(
    { customs, records, enums, errors, interfaces, callbacks }: Declarations,
    private readonly extended: boolean,
  ) {
    requireUniqueNames([...customs, ...records, ...enums, ...errors, ...interfaces, ...callbacks], "type");
    const named = [
      ["record", records],
      ["enum", enums],
      ["object", interfaces],
      ["callback", callbacks],
    ] as const;
    for (const [kind, entries] of named) for (const { name } of entries) this.kinds.set(name, kind);
    this.domains = new Set(errors.map(({ name }) => name));
    this.customs = new Map(customs.map((custom) => [custom.name, custom]));
    for (const custom of customs) this.custom(custom);
  }

  type(text: string, refuseHere: Refuse): Type {
    let parts = 0;
    const resolve = (word: string): Type => {
      const type = this.word(word, refuseHere);
      parts += allParts(type).length;
      if (parts > limits.typeParts) refuseHere(`the type has more than ${limits.typeParts} parts. Simplify it.`);
      return type;
    };
    return parseType(text, resolve, refuseHere);
  }

  throws(word: string, refuseHere: Refuse): Throws {
    if (word === "any") return { kind: "any" };
    const name = unticked(word);
    if (this.domains.has(name)) return { kind: "domain", name };
    const remedy = didYouMean(name, this.domains, `Declare it under "errors", or write "any".`);
    return refuseHere(`unknown error domain ${shown(name)}. ${remedy}`);
  }

  private word(word: string, refuseHere: Refuse): Type {
    const name = unticked(word);
    const kind = this.kinds.get(name);
    const builtIn = builtInTypes.get(word);
    if (builtIn && !(builtIn.pointerSized && kind && !this.extended)) return builtIn;
    if (kind) return { kind, name };
    const custom = this.customs.get(name);
    if (custom) return this.custom(custom);
    // These came after the first release, whose files may declare them.
    if (word === "timestamp" || word === "duration") return timeTypes[word];
    if (this.domains.has(name)) refuseHere(`${shown(name)} is an error domain, not a type. Name it under "throws".`);
    const builtIns = [...builtInTypes.keys(), ...Object.keys(timeTypes)];
    const otherwise = name.startsWith("&")
      ? `Write the owned type, with "borrowed: true".`
      : `Declare it, or use one of ${builtIns.join(", ")}.`;
    return refuseHere(
      `unknown type ${shown(name)}. ${didYouMean(name, [...this.kinds.keys(), ...this.customs.keys(), ...builtIns], otherwise)}`,
    );
  }

  private custom(entry: { name: string; repr: string }): Type {
    const known = this.expanded.get(entry.name);
    if (known) return known;
    const refuseHere = refuser(entry, "repr");
    if (this.expanding.has(entry.name))
      refuseHere(`the custom type ${shown(entry.name)} contains itself. Make it a record.`);
    if (this.expanding.size >= limits.nesting)
      refuseHere(`custom types nest more than ${limits.nesting} levels deep. Flatten them.`);
    this.expanding.add(entry.name);
    const repr = this.type(entry.repr, refuseHere);
    this.expanding.delete(entry.name);
    const type = customOf(entry.name, repr);
    this.expanded.set(entry.name, type);
    return type;
  }
}
