import { namesOf } from "../../../model/rewrite.js";
import { type Cause, namesFound } from "../../cause-kit.js";
import { cased } from "./spelling.js";

export const underscoreName: Cause = {
  id: "underscore-name",
  title: "A name of underscores alone is written as an empty name",
  severity: "build",
  explanation:
    "Changing a name's case leaves nothing of a name of underscores alone, and the bindings are written with an " +
    "empty name.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: namesFound((api, language) => namesOf(api).filter((each) => cased(api, each, language) === "")),
  },
  witnesses: { kotlin: ["cada5693"], python: ["d9a88fd8"], ruby: ["b30e8775"], swift: ["4483ec9d"] },
};
