import type { Feature } from "../../model/capabilities.js";
import type { EnumDecl, Field, Interface, RecordDecl, Variant } from "../../model/interface.js";
import { fitsTag, whyNoRecordLayout } from "../../model/layout/rules.js";
import { integerKinds } from "../../model/type.js";
import type { Dice } from "../dice.js";

/** Arrays of small items fall on both sides of the 16 bytes that cross in registers. */
export const arrayLengths = [1, 2, 2, 3, 3, 4, 5, 9] as const;

const alignments = [2, 8, 16, 16, 32, 64];

interface Drawer extends Pick<Interface, "records" | "enums"> {
  readonly dice: Dice;
  has(feature: Feature): boolean;
  wants(feature: Feature): boolean;
  uses(feature: Feature, percent: number): boolean;
}

export function drawRecordLayout(
  drawer: Drawer,
  fields: readonly Field[],
): Pick<RecordDecl, "packed" | "align" | "generic" | "form"> {
  const fits = (form: RecordDecl["form"]): boolean =>
    whyNoRecordLayout(drawer, { name: "", fields, form }) === undefined;
  if (!drawer.wants("tuples") && drawer.uses("opaque-records", 30) && fits("opaque")) return { form: "opaque" };
  if (drawer.uses("tuples", 15) && fits("tuple")) return { form: "tuple" };
  const generic = fields.length > 0 && drawer.uses("generics", 15) && ({ generic: true } as const);
  if (drawer.uses("aligned-records", 12)) return { ...generic, align: drawer.dice.pick(alignments) };
  const packed =
    drawer.uses("packed-records", 15) && whyNoRecordLayout(drawer, { name: "", fields, packed: true }) === undefined;
  return { ...generic, ...(packed && { packed }) };
}

export function drawEnumLayout(drawer: Drawer, variants: readonly Variant[]): Pick<EnumDecl, "tag" | "layout"> {
  const hasData = variants.some(({ fields }) => fields.length > 0);
  const drawTag = (): Pick<EnumDecl, "tag"> => ({
    tag: drawer.dice.pick(integerKinds.filter((kind) => fitsTag(kind, { variants }))),
  });
  if (hasData && drawer.has("enum-widths") && drawer.uses("compact-enums", 25))
    return { ...drawTag(), layout: "compact" };
  return {
    ...(drawer.uses("enum-widths", 45) && drawTag()),
    ...(hasData && drawer.uses("unions", 30) && { layout: "union" }),
  };
}
