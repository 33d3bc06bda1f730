import { declaredFeatures } from "../../../model/features.js";
import { type Cause, optionsWhere } from "../../cause-kit.js";

export const cbindgenRecursiveTypedef: Cause = {
  id: "cbindgen-recursive-typedef",
  title: 'With `style = "type"`, a recursive type is named in the C header before it is declared',
  severity: "build",
  explanation:
    "That style writes `typedef struct { … } Name;` with no tag, and no forward declaration. A pointer that leads " +
    "back to the type then names what C does not know yet.",
  versions: ["0.29.4"],
  proof: {
    kind: "removal",
    trigger: optionsWhere(
      ["style"],
      ({ api }) => api.options?.["style"] === "type" && declaredFeatures(api).includes("recursion"),
    ),
    fails: ({ stage, detail }) => stage === "compile" && detail.includes("unknown type name"),
  },
  witnesses: { c: ["df7949d2"], "c-static": ["16886a97"], "c-windows": ["a7a51705"], swift: ["025d8b2b"] },
};
