import { flatteningOf } from "../../nested-optionals.js";

export const flattenedOptional = flatteningOf({
  versions: ["0.33.0"],
  witnesses: { kotlin: ["8466ecbf"], python: ["97a8fd40"], ruby: ["cff335bc"] },
});
