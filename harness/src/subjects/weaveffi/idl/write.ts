import { sectionsOf } from "../../../model/file/write.js";
import { yamlText } from "../../../model/file/yaml-text.js";
import type { Interface } from "../../../model/interface.js";

export const weaveffiSchema = "0.13.0";

/** The interface in WeaveFFI's own schema, without what that cannot say. Whether WeaveFFI accepts it is up to WeaveFFI. */
export function weaveffiIdl(api: Interface, options: { readonly format?: "yaml" | "json" } = {}): string {
  const document = { version: weaveffiSchema, ...sectionsOf(api, false) };
  return options.format === "json" ? `${JSON.stringify(document, undefined, 2)}\n` : yamlText(document);
}
