import { type Cause, types } from "../../cause-kit.js";

export const customReprIsParsedAsExpression: Cause = {
  id: "custom-repr-is-parsed-as-expression",
  title: "A custom type whose `repr` has generic arguments, such as `Vec<u8>`, is refused",
  severity: "build",
  explanation:
    "`#[weaveffi::custom]` documents `repr` as a type, but parses it as an expression. Any type with generic " +
    "arguments, such as `Vec<u8>`, is refused with an error about chained comparisons.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    // Of the types that a custom type can cross as, only `bytes` is generic in Rust.
    trigger: types(({ type }) => (type.custom !== undefined && type.kind === "bytes" ? { kind: "bytes" } : undefined)),
    fails: ({ stage, detail }) => stage === "library" && detail.includes("comparison operators cannot be chained"),
  },
  witnesses: { all: ["3abbbc7f"] },
};
