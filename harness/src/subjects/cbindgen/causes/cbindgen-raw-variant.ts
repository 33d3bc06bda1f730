import { type Cause, namesFound } from "../../cause-kit.js";
import { keywords } from "../../rust/syntax.js";
import { dataEnums, withFields } from "./written-names.js";

export const cbindgenRawVariant: Cause = {
  id: "cbindgen-raw-variant",
  title: "A variant with fields and a raw name, such as `r#type`, puts `r#` into the header",
  severity: "build",
  explanation:
    "The struct of a variant's fields is named after the variant's identifier with its `r#` still on, as in " +
    "`r#type_Body`.",
  versions: ["0.29.4"],
  proof: {
    kind: "removal",
    trigger: namesFound((api) =>
      dataEnums(api)
        .flatMap(withFields)
        .flatMap(({ name }) => (keywords.has(name) ? [{ name, position: "variant" }] : [])),
    ),
  },
  witnesses: {
    c: ["e2a73b16"],
    "c-static": ["9462c026"],
    "c-windows": ["22d520ca"],
    cpp: ["fd8019ee"],
    swift: ["f1797191"],
  },
};
