import type { InterfaceFormat } from "../../../model/file/document.js";
import { flattenModules } from "./modules/flatten.js";
import { schemas } from "./modules/schema.js";
import { weaveffiSchema } from "./write.js";

/** The current schema is bindcheck's format without its extensions. The earlier ones have modules. */
export const weaveffiFormat: InterfaceFormat = {
  versions: [weaveffiSchema],
  read(data) {
    const minor = Number(/^0\.(\d+)/.exec(typeof data.version === "string" ? data.version : "")?.[1] ?? 0);
    return "modules" in data && !("format" in data) && minor <= schemas.last ? flattenModules(data, minor) : undefined;
  },
  description: `WeaveFFI's schema "${weaveffiSchema}", and the "modules" of its earlier ones`,
};
