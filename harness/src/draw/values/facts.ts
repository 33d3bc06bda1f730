import { recursiveTypes } from "../../model/features.js";
import type { Field, Interface } from "../../model/interface.js";
import { type Type, isArray, partsOf } from "../../model/type.js";

/** What the drawing of values must know of an interface's declarations. */
export class Facts {
  readonly recursive: ReadonlySet<string>;
  private readonly heights = new Map<string, number>();
  private readonly withHandles = new Set<string>();

  constructor(api: Interface) {
    this.recursive = recursiveTypes(api);
    const declarations = [
      ...api.records.map((record) => ({ name: record.name, bodies: [record.fields] })),
      ...api.enums.map(({ name, variants }) => ({ name, bodies: variants.map((variant) => variant.fields) })),
    ];
    for (let changed = true; changed;) {
      changed = false;
      for (const { name, bodies } of declarations) {
        const height = 1 + Math.min(...bodies.map((fields) => this.heightOfAll(fields)));
        const handles = bodies.some((fields) => fields.some(({ type }) => this.hasHandles(type)));
        changed ||= height < (this.heights.get(name) ?? Infinity) || handles !== this.withHandles.has(name);
        this.heights.set(name, height);
        if (handles) this.withHandles.add(name);
      }
    }
  }

  /** How many declarations deep the least value is. Infinite for a type that has no finite value. */
  heightOf(type: Type): number {
    if (isArray(type)) return this.heightOf(type.item);
    return type.kind === "record" || type.kind === "enum" ? (this.heights.get(type.name) ?? Infinity) : 0;
  }

  heightOfAll(fields: readonly Pick<Field, "type">[]): number {
    return fields.reduce((most, { type }) => Math.max(most, this.heightOf(type)), 0);
  }

  /** Whether a value may hold an object or a callback, and so cannot be used twice. */
  hasHandles(type: Type): boolean {
    if (type.kind === "object" || type.kind === "callback") return true;
    return "name" in type ? this.withHandles.has(type.name) : partsOf(type).some((part) => this.hasHandles(part));
  }
}
