import type { Cause } from "../../cause-kit.js";
import { discriminants } from "./triggers.js";

export const interoptopusNegativeDiscriminant: Cause = {
  id: "interoptopus-negative-discriminant",
  title: "A negative enum value makes `#[ffi_type]` panic",
  severity: "build",
  explanation:
    "`#[ffi_type]` reads a discriminant only if it is a bare literal. `-1` is a negation, on which it panics with " +
    '"Unknown token."',
  versions: ["0.14.27"],
  proof: {
    kind: "mend",
    trigger: discriminants((value) => value < 0),
    edits: [
      {
        crate: "interoptopus_proc",
        file: /enums\.rs$/,
        anchor: /Expr::Lit\(e\) =>/,
        replacement: `Expr::Unary(e) => quote!(#e).to_string().replace(' ', "").parse::<i32>().unwrap(), $&`,
      },
      // The backends would write it as a `usize`.
      {
        crate: "interoptopus",
        file: /lang\/c\.rs$/,
        anchor: /(fn value\(&self\) -> )usize \{\s+self\.value/,
        replacement: "$1i32 { self.value as i32",
      },
    ],
    fails: ({ stage, detail }) => stage === "library" && detail.includes("Unknown token."),
  },
  witnesses: { all: ["c4bcd7b5"] },
};
