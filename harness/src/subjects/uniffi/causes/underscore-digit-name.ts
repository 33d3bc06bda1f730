import { namesOf } from "../../../model/rewrite.js";
import { type Cause, namesFound } from "../../cause-kit.js";
import { cased } from "./spelling.js";

/** Kotlin puts every other name in backticks, where it may start with a digit. */
const bareInKotlin: readonly string[] = ["type", "variant", "error-code"];

export const underscoreDigitName: Cause = {
  id: "underscore-digit-name",
  title: "A name such as `_1` loses its underscore and starts with a digit",
  severity: "build",
  explanation: "Changing a name's case strips its leading underscores, so `_1` becomes `1`, which is no identifier.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: namesFound((api, language) =>
      namesOf(api)
        .filter(({ position }) => language !== "kotlin" || bareInKotlin.includes(position))
        .filter((each) => /^\d/.test(cased(api, each, language))),
    ),
  },
  witnesses: { kotlin: ["18fb437a"], python: ["1054aad9"], ruby: ["79f7b83d"], swift: ["9b93ae9c"] },
};
