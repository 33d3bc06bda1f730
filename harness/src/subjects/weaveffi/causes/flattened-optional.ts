import { flatteningOf } from "../../nested-optionals.js";

export const flattenedOptional = flatteningOf({
  versions: ["0.26.0"],
  witnesses: { kotlin: ["c91cffe6"], node: ["1d9c172e"], python: ["cb8b6dd7"], ruby: ["a6c96fd2"], wasm: ["2a331198"] },
});
