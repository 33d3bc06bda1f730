import { declared, isPlainEnum } from "../../../model/interface.js";
import { type Cause, types } from "../../cause-kit.js";

export const boltffiCLinkage: Cause = {
  id: "boltffi-c-linkage",
  title: "The header does not compile as C++ when an enum has data",
  severity: "build",
  explanation:
    'The header declares the helpers of an enum with data outside its `extern "C"` block, and defines them ' +
    "inside it. A C++ compiler refuses the change of linkage.",
  versions: ["0.32.1"],
  proof: {
    kind: "mend",
    trigger: types(({ api, type }) =>
      type.kind === "enum" && !isPlainEnum(declared(api.enums, type.name)) ? { kind: "i32" } : undefined,
    ),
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
