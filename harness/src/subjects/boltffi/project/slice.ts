import type { Callable, Field, Param, Throws, Variant } from "../../../model/interface.js";
import { type Type, customOf, listOf, scalarKinds, timeTypes } from "../../../model/type.js";
import { Gathered, Unmodelled, onlyOne, unnamedFieldsNote } from "../../projects/twinning.js";
import {
  type CallableDef,
  type FieldDef,
  type Named,
  type Slot,
  type SourceRecord,
  type Tagged,
  nameOf,
  untagged,
} from "./records.js";

/** Where a type is written: what its slots and `Self` stand for. */
export interface Scope {
  readonly slots: readonly Slot[];
  readonly self?: string;
}

const noSlot: Slot = { prim: "a type that the macro did not resolve" };

/** A type as written, in the terms of a resolved one. */
export function resolved(written: Tagged, scope: Scope): Slot {
  const [variant, content] = untagged(written);
  const shape = (name: string, ...parts: unknown[]): Slot => ({
    shape: name,
    args: parts.map((part) => resolved(part as Tagged, scope)),
  });
  const own = (content ?? {}) as Readonly<Record<string, Tagged>>;
  const slotAt = (id: unknown): Slot => scope.slots[Number(/^\$slot:(\d+)/.exec(String(id))?.[1])] ?? noSlot;
  switch (variant) {
    case "Primitive":
      return { prim: String(content).toLowerCase() };
    case "Builtin":
      return { prim: String(content) };
    case "Str":
      return { prim: "String" };
    case "SelfType":
      return { id: scope.self ?? "Self" };
    case "Record":
      return slotAt(own["id"]);
    case "Dyn":
    case "ImplTrait": {
      const [base, named] = untagged(own["base"] ?? "");
      return base === "Named" ? slotAt((named as { id: string }).id) : { prim: "a closure" };
    }
    case "Vec":
    case "Slice":
      return shape("Vec", content);
    case "Option":
    case "Arc":
      return shape(variant, content);
    case "Boxed":
      return shape("Box", content);
    case "Map":
      return shape(own["kind"] === "Hash" ? "HashMap" : "BTreeMap", own["key"], own["value"]);
    case "Result":
      return shape(variant, own["ok"], own["err"]);
    default:
      return { prim: variant };
  }
}

export function typeNameOf(slot: Slot): string | undefined {
  return "id" in slot ? slot.id.replace(/.*::(r#)?/, "") : undefined;
}

function headOf(named: Named): { name: string; doc?: string } {
  return { name: nameOf(named), ...(named.doc && { doc: named.doc }) };
}

function leaf(name: string): Type {
  const scalar = scalarKinds.find((kind) => kind === name);
  if (scalar) return { kind: scalar };
  if (name === "String") return { kind: "string" };
  if (name === "SystemTime" || name === "Duration") return timeTypes[name === "Duration" ? "duration" : "timestamp"];
  if (/^[iu]size$/.test(name)) return { kind: name === "usize" ? "u64" : "i64", pointerSized: true };
  throw new Unmodelled(`bindcheck does not call BoltFFI with ${name}`);
}

/** Builds the interface of one callable, from BoltFFI's records of the types that it reaches. */
export class Slice extends Gathered {
  constructor(
    private readonly definitions: ReadonlyMap<string, readonly SourceRecord[]>,
    private readonly note: (text: string) => void,
  ) {
    super();
  }

  private fields(all: readonly FieldDef[], scope: Scope): Field[] {
    if (all.some((each) => each.default !== undefined))
      this.note("Defaults are not tried: every argument and field is given.");
    return all.map((each) => ({ ...headOf(each), type: this.type(resolved(each.type_expr, scope)) }));
  }

  private variants({ definition, slots }: SourceRecord): Variant[] {
    const scope = { slots, self: nameOf(definition) };
    let next = 0;
    return (definition.variants ?? []).map((each) => {
      const [form, content = []] = untagged(each.payload);
      if (form === "Tuple") this.note(unnamedFieldsNote(`${scope.self}.${nameOf(each)}`));
      const fields =
        form === "Tuple"
          ? (content as Tagged[]).map((type_expr, at) => ({ name: { spelling: `x${at}` }, type_expr }))
          : (content as FieldDef[]);
      const value = each.discriminant ?? next;
      next = value + 1;
      return { ...headOf(each), value, fields: this.fields(fields, scope) };
    });
  }

  type(slot: Slot): Type {
    if ("prim" in slot) return leaf(slot.prim);
    if ("id" in slot) return this.named(typeNameOf(slot) ?? "");
    const [first, second] = slot.args.map((part) => this.type(part));
    if (slot.shape === "BTreeMap") this.note("A BTreeMap is checked as a HashMap.");
    if (first && second && slot.shape.endsWith("Map")) return { kind: "map", key: first, value: second };
    if (first && slot.shape === "Vec") return listOf(first);
    if (first && slot.shape === "Option") return { kind: "optional", inner: first };
    if (first?.kind === "callback") return first;
    throw new Unmodelled(`bindcheck does not call BoltFFI with ${slot.shape} in that place`);
  }

  named(name: string): Type {
    const record = onlyOne(name, this.definitions.get(name));
    const { kind, definition, slots } = record;
    const [head, scope] = [headOf(definition), { slots, self: name }];
    switch (kind) {
      case "record":
        this.declare(name, "a value", () =>
          this.records.push({ ...head, fields: this.fields(definition.fields ?? [], scope) }),
        );
        return { kind, name };
      case "enum":
        this.declare(name, "a value", () => this.enums.push({ ...head, variants: this.variants(record) }));
        return { kind, name };
      case "class":
        this.declare(name, "an object", () => this.objects.push(head));
        return { kind: "object", name };
      case "trait": {
        const methods = (): Callable[] => (definition.methods ?? []).map((each) => this.callable(each, scope));
        this.declare(name, "a callback", () => this.callbacks.push({ ...head, methods: methods() }));
        return { kind: "callback", name };
      }
      default:
        return customOf(name, this.type(resolved(definition.repr ?? "", scope)));
    }
  }

  private thrown(slot: Slot): Throws {
    if ("prim" in slot && slot.prim === "String") return { kind: "any" };
    const name = typeNameOf(slot) ?? "";
    const record = name === "" ? undefined : onlyOne(name, this.definitions.get(name));
    if (record?.kind !== "enum") throw new Unmodelled("its error is neither an enum nor a string");
    this.declare(name, "an error", () => {
      const codes = this.variants(record).map((code, at) => ({ ...code, value: at + 1, message: code.name }));
      this.errors.push({ ...headOf(record.definition), codes });
    });
    return { kind: "domain", name };
  }

  callable(definition: CallableDef, scope: Scope): Callable {
    const params = this.fields(definition.parameters, scope).map((field, at): Param => {
      const { passing } = definition.parameters[at] ?? {};
      if (passing === "RefMut") throw new Unmodelled("it changes an argument in place");
      if (field.type.kind === "object" && passing === "Value" && this.entered.get(scope.self ?? "") !== "a callback")
        throw new Unmodelled("it takes an object by value, and a consumer keeps every object that it passes");
      const isLent = passing === "Ref" && !field.type.custom && /^(string|bytes|list|record)$/.test(field.type.kind);
      return { ...field, ...(isLent && { borrowed: true }) };
    });
    const [, written = "Unit"] = untagged(definition.returns);
    const whole = resolved(written as Tagged, scope);
    const [result = whole, error] = "shape" in whole && whole.shape === "Result" ? whole.args : [];
    return {
      ...headOf(definition),
      params,
      ...(!("prim" in result && /^(Unit|\(\))$/.test(result.prim)) && { returns: this.type(result) }),
      ...(error && { throws: this.thrown(error) }),
      ...(definition.execution === "Async" && { async: true }),
    };
  }
}
