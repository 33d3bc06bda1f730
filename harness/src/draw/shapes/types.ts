import type { Capabilities, Feature, Slot, TypeClass } from "../../model/capabilities.js";
import type { EnumDecl, Field, ObjectDecl, RecordDecl, Variant } from "../../model/interface.js";
import { Numbering, stems } from "../../model/neutral-names.js";
import { type Type, customOf, setOf, timeTypes } from "../../model/type.js";
import { present } from "../../support/errors.js";
import { type Dice, times } from "../dice.js";
import { defaultableClasses, drawDefault } from "./defaults.js";
import { arrayLengths, drawEnumLayout, drawRecordLayout } from "./layouts.js";
import { drawDiscriminants, edgeDiscriminants } from "./numbers.js";
import { type Place, classesAt, fillersAt, inside, maxDepth, restrictionsOf } from "./places.js";
import { type Outline, type Wish, wishFor } from "./wish.js";

const weights: Readonly<Partial<Record<TypeClass, number>>> = {
  string: 9,
  bytes: 4,
  bool: 3,
  i32: 3,
  optional: 7,
  list: 7,
  map: 4,
  record: 4,
  object: 3,
  array: 5,
};
const usualWeight = 2;

const alignments = [16, 32, 64, 128, 256, 4096];

interface Named {
  readonly class: TypeClass;
  readonly type: Type;
}

/** Draws the types of one trial, and collects the records, enums and objects that they need. */
export class TypeDrawer {
  readonly records: RecordDecl[] = [];
  readonly enums: EnumDecl[] = [];
  readonly objects: ObjectDecl[] = [];
  readonly numbering = new Numbering();
  /** The declarations round the place that is being drawn, innermost last. */
  private readonly open: Named[] = [];
  private readonly finished: (Named & { readonly restrictions: string })[] = [];

  constructor(
    readonly dice: Dice,
    readonly capabilities: Capabilities,
    private readonly outline: Outline,
    /** A callback's methods may throw the signature's errors, so it is drawn with the signature. */
    private readonly callback: (wish: Wish) => Type,
  ) {}

  has(feature: Feature): boolean {
    return this.capabilities.features.includes(feature);
  }

  /** Whether to use a feature: always where the outline asks for it, and otherwise by chance. */
  uses(feature: Feature, percent: number): boolean {
    if (!this.has(feature)) return false;
    return this.outline.feature === feature || (!this.outline.bare && this.dice.percent(percent));
  }

  wants(feature: Feature): boolean {
    return this.outline.feature === feature;
  }

  doc(): { doc?: string } {
    return this.uses("docs", 6) ? { doc: this.dice.pick(["Does one thing.", "A first line.\nA second line."]) } : {};
  }

  canFill(place: Place): boolean {
    return fillersAt(this.capabilities, place).length > 0;
  }

  /** A type of at most `depth` further levels where the capabilities have one. */
  type(place: Place, depth: number, wish?: Wish): Type {
    const enclosing = this.enclosing(place, wish);
    if (enclosing) return enclosing;
    const typeClass = wish?.class ?? this.drawClass(place, depth);
    const reusable = wish === undefined ? this.reusable(place, typeClass) : undefined;
    if (reusable) return reusable;
    const part = (slot: Slot): Type => this.type(inside(place, slot), depth - 1, wish?.parts?.[slot]?.[0]);
    switch (typeClass) {
      case "usize":
        return { kind: this.dice.pick(["u64", "i64"] as const), pointerSized: true };
      case "custom":
        return this.custom(part("custom"));
      case "timestamp":
      case "duration":
        return timeTypes[typeClass];
      case "box":
        return { ...part("box"), boxed: true };
      case "set":
        return setOf(part("set"));
      case "optional":
        return { kind: "optional", inner: part("optional") };
      case "list":
      case "iterator":
        return { kind: typeClass, item: part(typeClass) };
      case "array":
        return { kind: "list", item: part("array"), length: this.dice.pick(arrayLengths) };
      case "map":
        return { kind: "map", key: part("map-key"), value: part("map-value") };
      case "object":
        return { kind: "object", name: this.object() };
      case "record":
      case "enum":
      case "data-enum":
        return this.declare(typeClass, place, depth, wish);
      case "callback":
        return this.callback(present(wish, "the wish for a callback"));
      default:
        return { kind: typeClass };
    }
  }

  private custom(repr: Type): Type {
    return customOf(this.numbering.fresh(stems.shared.custom), repr);
  }

  /** `isConcrete` is for the first object of a signature, which then is no trait. */
  object(isConcrete = false): string {
    if (this.objects.length >= 2 || (this.objects.length > 0 && (this.outline.feature || this.dice.percent(80)))) {
      return this.dice.pick(this.objects).name;
    }
    const name = this.numbering.fresh(stems.shared.object);
    const align = this.uses("aligned-objects", 20) && { align: this.dice.pick(alignments) };
    const mayBeTrait = !isConcrete && (this.outline.feature ?? "rust-traits") === "rust-traits";
    const trait = this.wants("async-traits") || (mayBeTrait && this.uses("rust-traits", 15));
    this.objects.push({ name, ...align, ...(trait && { trait }), ...this.doc() });
    return name;
  }

  /** `wishes` fixes the fields; otherwise there are `count`. Neighbours often share a type, so that a swap compiles. */
  fields(place: Place, depth: number, count: number, wishes?: readonly Wish[]): Field[] {
    let last: Type | undefined;
    return times(wishes?.length ?? count, (at) => {
      last = last && !wishes && this.dice.percent(25) ? last : this.type(place, depth, wishes?.[at]);
      return { name: `${stems.local.field}${at}`, type: last, ...this.doc() };
    });
  }

  private drawClass(place: Place, depth: number): TypeClass {
    let classes = fillersAt(this.capabilities, place, Math.max(0, depth));
    for (let more = 1; classes.length === 0 && more <= maxDepth; more++) {
      classes = fillersAt(this.capabilities, place, more);
    }
    return this.dice.weighted(classes, (each) => weights[each] ?? usualWeight);
  }

  private enclosing(place: Place, wish?: Wish): Type | undefined {
    if (wish) return wish.enclosing && this.open.at(-1)?.type;
    if ((place.slot !== "list" && place.slot !== "map-value") || place.inKey || place.inCustom) return undefined;
    const fitting = this.open.filter((each) => classesAt(this.capabilities, place).includes(each.class));
    return fitting.length > 0 && this.uses("recursion", 35) ? this.dice.pick(fitting).type : undefined;
  }

  private reusable(place: Place, typeClass: TypeClass): Type | undefined {
    const fitting = this.finished.filter(
      (each) => each.class === typeClass && each.restrictions === restrictionsOf(place),
    );
    return fitting.length > 0 && this.dice.percent(65) ? this.dice.pick(fitting).type : undefined;
  }

  private declare(typeClass: "record" | "enum" | "data-enum", place: Place, depth: number, wish?: Wish): Type {
    const kind = typeClass === "record" ? "record" : "enum";
    const name = this.numbering.fresh(stems.shared[kind]);
    const named: Named = { class: typeClass, type: { kind, name } };
    this.open.push(named);
    if (typeClass === "record") {
      const empty = wish === undefined && this.uses("empty-records", 4);
      const count = empty ? 0 : this.dice.pick([1, 2, 2, 2, 3, 3, 4, 7]);
      const fields = this.fields(inside(place, "field"), depth - 1, count, wish?.parts?.field);
      if (place.inKey !== true && this.uses("field-defaults", 8))
        fields.push(...this.defaultedFields(place, fields.length));
      this.records.push({ name, fields, ...drawRecordLayout(this, fields), ...this.doc() });
    } else {
      const variants = typeClass === "enum" ? this.plainVariants(wish) : this.dataVariants(place, depth, wish);
      const error = typeClass === "data-enum" && place.inPayload === true && this.uses("nested-errors", 40);
      this.enums.push({ name, variants, ...(error && { error }), ...drawEnumLayout(this, variants), ...this.doc() });
    }
    this.open.pop();
    this.finished.push({ ...named, restrictions: restrictionsOf(place) });
    return named.type;
  }

  private defaultedFields(place: Place, first: number): Field[] {
    return times(this.dice.between(1, 3), (at) => {
      const type = this.type(inside(place, "field"), 1, wishFor(this.dice.pick(defaultableClasses(this.capabilities))));
      return { name: `${stems.local.field}${first + at}`, type, default: drawDefault(this.dice, type) };
    });
  }

  private variant(at: number, value: number, fields: readonly Field[]): Variant {
    return { name: `${stems.local.variant}${at}`, value, fields, ...this.doc() };
  }

  private plainVariants(wish?: Wish): Variant[] {
    const count = this.dice.pick([1, 2, 2, 3, 3, 5]);
    if (!this.has("enum-values") || (this.outline.bare && wish?.discriminant === undefined)) {
      return times(Math.max(2, count), (at) => this.variant(at, at, []));
    }
    const edge = wish ? wish.discriminant : this.dice.percent(10) ? this.dice.pick(edgeDiscriminants) : undefined;
    return drawDiscriminants(this.dice, count, edge).map((value, at) => this.variant(at, value, []));
  }

  private dataVariants(place: Place, depth: number, wish?: Wish): Variant[] {
    const fields = (count: number, wishes?: readonly Wish[]): Field[] =>
      this.fields(inside(place, "variant-field"), depth - 1, count, wishes);
    const wishes = wish?.parts?.["variant-field"];
    const bodies = wishes
      ? [fields(0, wishes.slice(0, 1)), fields(0, wishes.slice(1)), []]
      : [fields(this.dice.between(1, 3)), ...times(this.dice.between(0, 3), () => fields(this.dice.between(0, 2)))];
    return this.dice.shuffled(bodies).map((body, at) => this.variant(at, at, body));
  }
}
