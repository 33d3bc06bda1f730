import { flatteningOf } from "../../nested-optionals.js";

export const flattenedOptional = flatteningOf({
  versions: ["0.32.1"],
  witnesses: { kotlin: ["07f65423"], python: ["1b88a6e4"] },
});
