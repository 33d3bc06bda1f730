import { type Field, type Interface, declared } from "../../model/interface.js";
import { type Type, isIntegerKind } from "../../model/type.js";
import { type Value, floatValue } from "../../model/value.js";

export type Container = "bytes" | "string" | "list" | "map";

const plainLength = 8;

/** Whether it has a value of its own for each of 100,000 keys. */
function isWide({ kind }: Type): boolean {
  return kind === "string" || /^[iu](32|64)$/.test(kind);
}

/** Makes the values of one timed call. They are plain, since it is their size that is of interest. */
export class PlainValues {
  /** The kind of container that was last given the size that was asked for. */
  grown?: Container;
  private serials = 0;
  /** The declarations that are being filled in. One that contains itself ends at an empty container. */
  private readonly open = new Set<string>();

  constructor(private readonly api: Interface) {}

  /** With a `size`, the outermost of its first containers has so many elements. Nothing comes of a type without end. */
  of(type: Type, size?: number): Value | undefined {
    const wanted = this.grown === undefined ? size : undefined;
    if (isIntegerKind(type.kind)) return { kind: "integer", value: type.kind.endsWith("8") ? 100n : 1000n };
    switch (type.kind) {
      case "f32":
      case "f64":
        return floatValue(type.kind, 1.5);
      case "bool":
        return { kind: "bool", value: true };
      case "string":
        return { kind: "string", value: "a".repeat(this.grow("string", wanted) ?? plainLength) };
      case "bytes":
        return { kind: "bytes", value: new Uint8Array(this.grow("bytes", wanted) ?? plainLength).fill(97) };
      case "optional": {
        const value = this.of(type.inner, wanted);
        return value ? { kind: "some", value } : { kind: "none" };
      }
      case "list":
      case "iterator": {
        const [item, length] = this.element("list", type.item, wanted);
        return { kind: "list", items: item ? new Array<Value>(length).fill(item) : [] };
      }
      case "map": {
        const key = this.of(type.key);
        const [item, length] = this.element("map", type.value, isWide(type.key) ? wanted : undefined);
        const entries = key && item ? Array.from({ length }, (_, at) => [nthKey(key, at), item] as const) : [];
        return { kind: "map", entries };
      }
      case "record": {
        const fields = this.fields(type.name, declared(this.api.records, type.name).fields, wanted);
        return fields && { kind: "record", fields };
      }
      case "enum":
        return this.variant(type.name, wanted);
      case "object":
      case "callback":
        return { kind: type.kind, serial: ++this.serials };
    }
  }

  private grow(kind: Container, size: number | undefined): number | undefined {
    if (size !== undefined) this.grown = kind;
    return size;
  }

  /** A container of objects stays at one, since each would need a serial. */
  private element(kind: Container, type: Type, size: number | undefined): [Value | undefined, number] {
    const before = this.serials;
    const item = this.of(type);
    return [item, (item && this.serials === before ? this.grow(kind, size) : undefined) ?? 1];
  }

  private fields(owner: string, fields: readonly Field[], size: number | undefined): Value[] | undefined {
    if (this.open.has(owner)) return undefined;
    const { grown } = this;
    this.open.add(owner);
    const values = fields.flatMap(({ type, default: fixed }) => fixed ?? this.of(type, size) ?? []);
    this.open.delete(owner);
    if (values.length === fields.length) return values;
    this.grown = grown;
    return undefined;
  }

  /** The first variant with data, where there is one. */
  private variant(name: string, size: number | undefined): Value | undefined {
    const variants = [...declared(this.api.enums, name).variants.entries()];
    for (const [index, variant] of variants.toSorted(
      ([, a], [, b]) => Number(!a.fields.length) - Number(!b.fields.length),
    )) {
      const fields = variant.fields.length === 0 ? [] : this.fields(name, variant.fields, size);
      if (fields) return { kind: "variant", index, fields };
    }
    return undefined;
  }
}

function nthKey(first: Value, place: number): Value {
  if (first.kind === "string") return { kind: "string", value: String(place).padStart(plainLength, "a") };
  return first.kind === "integer" ? { kind: "integer", value: first.value + BigInt(place) } : first;
}
