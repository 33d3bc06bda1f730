import { type Field, type Interface, declared } from "../../model/interface.js";
import type { Direction } from "../../model/reach.js";
import { type LeafKind, type Type, isArray, isLeaf } from "../../model/type.js";
import { type Value, inSet } from "../../model/value.js";
import { type Dice, cycled, times } from "../dice.js";
import { hugeLengths, leafEdges } from "../edges.js";
import { type Stock, exhausted, listSource, mapSource, optionalSource } from "./containers.js";
import { Facts } from "./facts.js";
import { HugeBudget } from "./huge.js";
import { randomLeaf } from "./random-leaf.js";
import type { Source } from "./scene.js";

interface Path {
  readonly direction: Direction;
  readonly mayBeHuge: boolean;
  /** A recursive type has one source at every depth, so that it meets its edges once. */
  readonly recursive: Map<string, Source>;
}

/** Makes the sources of one trial. */
export class Sources implements Stock {
  readonly facts: Facts;
  readonly huge: HugeBudget;
  private readonly starts = new Map<string, number>();

  constructor(
    readonly dice: Dice,
    private readonly api: Interface,
  ) {
    this.facts = new Facts(api);
    this.huge = new HugeBudget(dice);
  }

  of(type: Type, direction: Direction, mayBeHuge = true): Source {
    return this.source(type, { direction, mayBeHuge, recursive: new Map() });
  }

  start(kind: string): number {
    const start = this.starts.get(kind) ?? this.dice.between(0, 999);
    this.starts.set(kind, start + 1);
    return start;
  }

  private source(type: Type, path: Path): Source {
    if (isLeaf(type)) return this.leaf(type.kind, path);
    if (isArray(type)) {
      const item = this.lazy(type.item, { ...path, mayBeHuge: false });
      return (drawing) => ({ kind: "list", items: times(type.length, () => item(drawing)) });
    }
    switch (type.kind) {
      case "optional":
        return optionalSource(this, type.inner, this.lazy(type.inner, path));
      case "list":
      case "iterator":
        return listSource(this, type.item, this.lazy(type.item, path), path.mayBeHuge && type.kind === "list");
      case "map":
        return mapSource(
          this,
          type,
          this.lazy(type.key, { ...path, mayBeHuge: false }),
          type.set ? () => inSet : this.lazy(type.value, path),
        );
      case "object":
        return ({ scene }) => scene.object(type.name, path.direction);
      case "callback":
        return ({ scene }) => scene.callback(type.name);
      case "record":
      case "enum": {
        const source =
          path.recursive.get(type.name) ??
          (type.kind === "record" ? this.record(type.name, path) : this.variants(type.name, path));
        if (this.facts.recursive.has(type.name)) path.recursive.set(type.name, source);
        return source;
      }
    }
  }

  /** The tree of places is endless for a recursive type, so each is made when it is first reached. */
  private lazy(type: Type, path: Path): Source {
    let source: Source | undefined;
    return (drawing) => (source ??= this.source(type, path))(drawing);
  }

  private leaf(kind: LeafKind, path: Path): Source {
    const edges = leafEdges(kind);
    const sized = kind === "string" || kind === "bytes";
    const count = edges.length - (sized ? hugeLengths.length : 0);
    const start = this.start(kind);
    let met = 0;
    const site = { isList: false, ready: () => met >= count };
    if (sized && path.mayBeHuge) this.huge.add(site);
    return ({ small }): Value => {
      if (small) return randomLeaf(this.dice, kind);
      const length = this.huge.claim(site);
      if (length !== undefined) return cycled(edges, count + length - hugeLengths[0]);
      // Two random booleans agree half the time, which would hide a swap as often.
      if (kind === "bool" && met % 4 !== 3) return cycled(edges, start + met++);
      return met++ < count ? cycled(edges, (start + met - 1) % count) : randomLeaf(this.dice, kind);
    };
  }

  private fields(fields: readonly Field[], path: Path): Source[] {
    return fields.map(({ type, default: fixed }) => (fixed ? () => fixed : this.lazy(type, path)));
  }

  private record(name: string, path: Path): Source {
    const fields = this.fields(declared(this.api.records, name).fields, path);
    return (drawing) => ({ kind: "record", fields: fields.map((field) => field(drawing)) });
  }

  private variants(name: string, path: Path): Source {
    const variants = declared(this.api.enums, name)
      .variants.map(({ fields }, index) => ({
        index,
        fields: this.fields(fields, path),
        height: this.facts.heightOfAll(fields),
      }))
      .filter(({ height }) => height < Infinity);
    const least = variants.reduce((best, each) => (each.height < best.height ? each : best));
    const withData = variants.filter(({ fields }) => fields.length > 0);
    // After a round of all the variants, those with fields come more often, as they have edges of their own to meet.
    const later = [...variants, ...withData, ...withData];
    const start = this.start(name);
    let met = 0;
    const next = (): typeof least => cycled(met < variants.length ? variants : later, start + met++);
    return (drawing) => {
      const spent = withData.length > 0 && exhausted(drawing);
      const { index, fields } = spent ? least : drawing.small ? this.dice.pick(variants) : next();
      if (fields.length > 0) drawing.fuel--;
      return { kind: "variant", index, fields: fields.map((field) => field(drawing)) };
    };
  }
}
