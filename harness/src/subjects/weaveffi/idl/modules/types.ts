import type { Skipped } from "../../../../model/file/document.js";
import type { Refuse } from "../../../../model/file/place.js";
import { identifier } from "../../../../model/file/schema.js";
import { builtInTypes, parseType } from "../../../../model/file/type-syntax.js";
import { didYouMean, shown } from "../../../../model/file/wording.js";
import type { Type } from "../../../../model/type.js";
import { type FlatNames, type PlacedModule, typesOf } from "./names.js";
import type { Module } from "./schema.js";

export const borrowedTypes: ReadonlyMap<string, Type> = new Map<string, Type>([
  ["&str", { kind: "string" }],
  ["&[u8]", { kind: "bytes" }],
]);

/** What the types of a file with modules become. All declared types are alike here: only the name is written out. */
export class ModuleTypes {
  /** The object that stands for each `handle<T>`. */
  readonly handles = new Map<string, string>();
  private readonly local = new Map<Module, ReadonlyMap<string, string>>();
  private readonly global = new Map<string, string>();

  constructor(
    modules: readonly PlacedModule[],
    private readonly names: FlatNames,
    private readonly skipped: Skipped[],
  ) {
    // As in WeaveFFI, a name from elsewhere means the first outermost module that has it.
    for (const { module, path } of modules.toSorted((left, right) => left.path.length - right.path.length)) {
      const own = new Map(typesOf(module).map((entry) => [entry.name, names.of(entry)]));
      this.local.set(module, own);
      for (const [name, flat] of own) {
        if (!this.global.has(name)) this.global.set(name, flat);
        this.global.set([...path, name].join("."), flat);
      }
    }
  }

  type(text: string, from: PlacedModule, declaration: string, refuse: Refuse): Type {
    const lookUp = (word: string): string | undefined =>
      [...from.parents, from.module].map((module) => this.local.get(module)?.get(word)).findLast(Boolean) ??
      this.global.get(word);
    const resolve = (word: string): Type => {
      const borrowed = borrowedTypes.get(word);
      if (borrowed)
        this.skipped.push({
          declaration,
          reason: `only a whole parameter can be borrowed, so its ${word} is checked as ${borrowed.kind}`,
        });
      const builtIn = borrowed ?? builtInTypes.get(word === "handle" ? "u64" : word);
      if (builtIn) return builtIn;
      const target = /^handle<(.*)>$/s.exec(word)?.[1]?.trim();
      if (target !== undefined) {
        if (!identifier.test(target.replaceAll(".", "_"))) refuse(`${shown(word)} is not a type. Write handle<Name>.`);
        return { kind: "object", name: this.handle(lookUp(target) ?? target.replaceAll(".", "_")) };
      }
      const name =
        lookUp(word) ??
        refuse(
          `unknown type ${shown(word)}. ${didYouMean(word, [...this.global.keys(), ...builtInTypes.keys()], `Declare it under "structs" or "enums".`)}`,
        );
      return { kind: "record", name };
    };
    return parseType(text, resolve, refuse);
  }

  private handle(target: string): string {
    const known = this.handles.get(target);
    if (known !== undefined) return known;
    const name = this.names.fresh(`${target}Handle`);
    this.handles.set(target, name);
    this.skipped.push({
      declaration: `handle<${target}>`,
      reason: `there are no typed handles, so it is checked as the object ${name}`,
    });
    return name;
  }
}
