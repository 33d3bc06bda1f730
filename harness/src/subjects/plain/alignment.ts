import { type Field, type Interface, declared } from "../../model/interface.js";
import { type PlatformName, platforms } from "../../model/platform.js";
import { type Type, isArray } from "../../model/type.js";

function alignmentOf(api: Interface, type: Type, platform: PlatformName): number {
  const { pointerBytes, widestAlignment } = platforms[platform];
  if (type.kind === "optional") return alignmentOf(api, type.inner, platform);
  if (isArray(type)) return alignmentOf(api, type.item, platform);
  if (type.kind === "record") {
    const { packed, align = 1, fields } = declared(api.records, type.name);
    return packed ? 1 : Math.max(align, naturalAlignment(api, fields, platform));
  }
  if (type.kind === "enum") {
    const { tag = "u32", variants } = declared(api.enums, type.name);
    const ofVariants = variants.map(({ fields }) => naturalAlignment(api, fields, platform));
    return Math.max(alignmentOf(api, { kind: tag }, platform), ...ofVariants);
  }
  if (type.kind === "bool") return 1;
  const isNumber = /^[iuf]\d+$/.test(type.kind) && !type.pointerSized;
  return isNumber ? Math.min(Number(type.kind.slice(1)) / 8, widestAlignment) : pointerBytes;
}

/** The alignment of a C struct with these fields, were none asked for. */
export function naturalAlignment(api: Interface, fields: readonly Field[], platform: PlatformName): number {
  return Math.max(1, ...fields.map(({ type }) => alignmentOf(api, type, platform)));
}
