import { z } from "zod";
import type { Skipped } from "../../../../model/file/document.js";
import { where } from "../../../../model/file/place.js";
import { isMapping } from "../../../../model/file/syntax/tree.js";
import { didYouMean, shown } from "../../../../model/file/wording.js";

const reasons = new Map([
  ["mutable", "no parameter is changed in place, so it is checked as passed by value"],
  ["builder", "its builder is not checked"],
  ["default", "the default of a field is not checked"],
  ["package", `the names under "package" are not applied`],
  ["since", `"since" is not checked`],
  ["generators", `the options under "generators" are not applied`],
]);

/** Every key in the data that has no counterpart in the model, or that the schema does not know. */
export function unreadKeys(schema: z.core.$ZodType, data: unknown, path: readonly string[] = []): Skipped[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable)
    return unreadKeys(schema.unwrap(), data, path);
  if (schema instanceof z.ZodArray && Array.isArray(data))
    return data.flatMap((item) => unreadKeys(schema.element, item, path));
  if (!(schema instanceof z.ZodObject) || !isMapping(data)) return [];
  const shape = new Map<string, z.core.$ZodType>(Object.entries(schema.shape));
  const here = shape.has("name") ? [...path, String(data.name)] : path;
  return Object.entries(data).flatMap(([key, value]) => {
    const known = shape.get(key);
    if (value === null || (known && value === false)) return [];
    if (known && !reasons.has(key)) return unreadKeys(known, value, here);
    const reason =
      reasons.get(key) ??
      `the key ${shown(key)} at ${where(data, key)} is unknown to WeaveFFI. ${didYouMean(key, shape.keys(), "It is ignored.")}`;
    return [{ declaration: here.join(".") || "the file", reason }];
  });
}
