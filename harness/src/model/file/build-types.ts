import type { Declared, EnumDecl, ErrorDecl, Field, Interface, ObjectDecl, RecordDecl } from "../interface.js";
import { whyNoEnumLayout, whyNoRecordLayout } from "../layout/rules.js";
import type { Type } from "../type.js";
import { fieldUses, inlineNamesIn, namesIn, walk } from "./containment.js";
import { readDefault } from "./defaults.js";
import { limits } from "./limits.js";
import { type Refuse, refuse, refuser } from "./place.js";
import type { Declarations, FieldEntry } from "./schema.js";
import { type Scope, allParts, requireUniqueNames } from "./scope.js";
import { shown } from "./wording.js";

export function headOf(entry: { name: string; doc?: string | null; deprecated?: string | null }): Declared {
  const { name, doc, deprecated } = entry;
  return { name, ...(typeof doc === "string" && { doc }), ...(typeof deprecated === "string" && { deprecated }) };
}

export function requireNoIterator(type: Type, refuseHere: Refuse): void {
  if (allParts(type).some(({ kind }) => kind === "iterator")) {
    refuseHere("an iterator can only be the whole result of a function or of an object's member. Use a list here.");
  }
}

export function fieldOf(entry: FieldEntry, scope: Scope): Field {
  const type = scope.type(entry.type, refuser(entry, "type"));
  requireNoIterator(type, refuser(entry, "type"));
  return { ...headOf(entry), type };
}

function fieldsOf({ fields }: { fields?: FieldEntry[] | null }, scope: Scope): Field[] {
  requireUniqueNames(fields ?? [], "field");
  return (fields ?? []).map((entry) => fieldOf(entry, scope));
}

/** Hands back each number that it is given, and refuses one that it has seen. */
function distinctNumbers(key: "value" | "code"): (entry: { name: string }, value: number) => number {
  const owners = new Map<number, string>();
  return (entry, value) => {
    const owner = owners.get(value);
    if (owner !== undefined)
      refuse(entry, key, `the ${key} ${value} already belongs to ${shown(owner)}. Choose another.`);
    owners.set(value, entry.name);
    return value;
  };
}

function alignmentOf(entry: { align?: number | null }): { align?: number } {
  const { align } = entry;
  if (typeof align !== "number") return {};
  if (!Number.isInteger(Math.log2(align)))
    refuse(entry, "align", `the alignment ${align} is not a power of two. Use 16, 32, 64 and so on.`);
  return { align };
}

export function recordOf(entry: Declarations["records"][number], scope: Scope): RecordDecl {
  const { packed, generic, form } = entry;
  const layout = {
    ...(packed && { packed }),
    ...alignmentOf(entry),
    ...(generic && { generic }),
    ...(form && { form }),
  };
  return { ...headOf(entry), fields: fieldsOf(entry, scope), ...layout };
}

export function enumOf(entry: Declarations["enums"][number], scope: Scope): EnumDecl {
  if (entry.variants.length === 0)
    refuse(entry, "variants", `the enum ${shown(entry.name)} has no variants, and so no values. Add one.`);
  requireUniqueNames(entry.variants, "variant");
  const distinct = distinctNumbers("value");
  let last = -1;
  const variants = entry.variants.map((variant) => {
    last = distinct(variant, variant.value ?? last + 1);
    return { ...headOf(variant), value: last, fields: fieldsOf(variant, scope) };
  });
  const { tag, layout, error } = entry;
  return { ...headOf(entry), variants, ...(tag && { tag }), ...(layout && { layout }), ...(error && { error }) };
}

export function errorOf(entry: Declarations["errors"][number], scope: Scope): ErrorDecl {
  requireUniqueNames(entry.codes, "error code");
  const distinct = distinctNumbers("code");
  const codes = entry.codes.map((code) => ({
    ...headOf(code),
    value: distinct(code, code.code),
    message: code.message,
    fields: fieldsOf(code, scope),
  }));
  return { ...headOf(entry), codes, ...(entry.plain && { plain: true }) };
}

export function objectOf(entry: Declarations["interfaces"][number]): ObjectDecl {
  if (entry.trait && [...(entry.constructors ?? []), ...(entry.statics ?? [])].length > 0)
    refuse(entry, "trait", `a trait has only methods. Make its constructors and statics free functions.`);
  return { ...headOf(entry), ...alignmentOf(entry), ...(entry.trait && { trait: true }) };
}

/** A default is read once every type is known, since it may be a value of any. */
export function withFieldDefaults(
  record: RecordDecl,
  written: Declarations["records"][number] | undefined,
  types: Pick<Interface, "records" | "enums">,
): RecordDecl {
  const entries = written?.fields ?? [];
  const fields = record.fields.map((field, at): Field => {
    const entry = entries[at];
    if (entry?.default !== undefined)
      return { ...field, default: readDefault(types, field.type, entry.default, refuser(entry, "default")) };
    if (entry && entries[at - 1]?.default !== undefined)
      refuse(entry, "name", `${shown(entry.name)} follows a field with a default. Give it one too, or move it before.`);
    return field;
  });
  return { ...record, fields };
}

/** Refuses records and enums that Rust could not lay out, or that no run could finish. */
export function requireFiniteTypes(api: Pick<Interface, "records" | "enums">, written: Declarations): void {
  const refuseType = (name: string, problem: string): never =>
    refuse(
      [...written.records, ...written.enums].find((entry) => entry.name === name) ?? written,
      "name",
      `${shown(name)} ${problem}`,
    );
  const { tooDeep } = walk(fieldUses(api, namesIn));
  if (tooDeep !== undefined)
    refuseType(tooDeep, `starts a chain of more than ${limits.chain} types inside one another. Flatten it.`);
  const { cycles, sizes } = walk(fieldUses(api, inlineNamesIn));
  for (const cycle of cycles)
    refuseType(
      cycle[0] ?? "",
      `contains itself by value (${cycle.join(" -> ")}). Put one of these in a list, a map or a box.`,
    );
  for (const [name, size] of sizes) {
    if (size > limits.inlineFields)
      refuseType(name, `holds more than ${limits.inlineFields} fields by value. Put some in a list.`);
  }
  const problems = [
    ...api.records.map((record) => [record.name, whyNoRecordLayout(api, record)] as const),
    ...api.enums.map((each) => [each.name, whyNoEnumLayout(each)] as const),
  ];
  for (const [name, problem] of problems) if (problem) refuseType(name, `${problem}. Change one or the other.`);
}
