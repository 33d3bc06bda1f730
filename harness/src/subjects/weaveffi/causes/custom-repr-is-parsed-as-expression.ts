import type { Cause } from "../../cause-kit.js";

export const customReprIsParsedAsExpression: Cause = {
  id: "custom-repr-is-parsed-as-expression",
  title: "the macros refuse the interface",
  severity: "build",
  explanation:
    "`#[weaveffi::custom]` documents `repr` as a type, but parses it as an expression. Any type with generic " +
    "arguments, such as `Vec<u8>`, is refused with an error about chained comparisons.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { all: ["3abbbc7f"] },
};
