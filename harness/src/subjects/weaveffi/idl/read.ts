import type { InterfaceFormat } from "../../../model/file/document.js";
import { flattenModules } from "./modules/flatten.js";
import { weaveffiSchema } from "./write.js";

/** The schemas after that of WeaveFFI 0.3, whose modules mean something else. */
const laterSchema = /^0\.([4-9]|\d\d)/;

/** The current schema is bindcheck's format without its extensions. That of WeaveFFI 0.3 has modules. */
export const weaveffiFormat: InterfaceFormat = {
  versions: [weaveffiSchema],
  read(data) {
    const { version } = data;
    if ("modules" in data && !("format" in data) && !laterSchema.test(typeof version === "string" ? version : ""))
      return flattenModules(data);
    return undefined;
  },
  description: `WeaveFFI's schema "${weaveffiSchema}", and the "modules" of WeaveFFI 0.3`,
};
