import { isPlainDomain } from "../../../languages/domains.js";
import { type Variant, isPlainEnum } from "../../../model/interface.js";
import { type Cause, shapes } from "../../cause-kit.js";

function withoutData<T extends Variant>(variant: T): T {
  return { ...variant, fields: [] };
}

/** An error is an enum too. */
const enumWithData = shapes((api) =>
  api.enums.every(isPlainEnum) && api.errors.every(isPlainDomain)
    ? undefined
    : {
        ...api,
        enums: api.enums.map((each) => ({ ...each, variants: each.variants.map(withoutData) })),
        errors: api.errors.map((each) => ({ ...each, codes: each.codes.map(withoutData) })),
      },
);

export const boltffiCLinkage: Cause = {
  id: "boltffi-c-linkage",
  title: "The header does not compile as C++ when an enum has data",
  severity: "build",
  explanation:
    'The header declares the helpers of an enum or an error with data outside its `extern "C"` block, and defines them ' +
    "inside it. A C++ compiler refuses the change of linkage.",
  versions: ["0.32.1"],
  proof: {
    kind: "mend",
    trigger: enumWithData,
    // The header has two blocks, and the helpers are declared between them. This joins the two.
    edits: [
      {
        file: /boltffi\.h$/,
        anchor: /#ifdef __cplusplus\n\}\n#endif\n([^]*)#ifdef __cplusplus\nextern "C" \{\n#endif\n/,
        replacement: "$1",
      },
    ],
  },
  witnesses: { c: ["feff39cc"] },
};
