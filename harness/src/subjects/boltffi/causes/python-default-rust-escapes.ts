import { plainDefault } from "../../../shrink/size.js";
import { type Cause, defaultValues } from "../../cause-kit.js";

/** What Rust's `Debug` writes as `\u{…}`. */
const escaped = /(?![\0\t\n\r ])[\p{C}\p{Z}\p{Grapheme_Extend}]/u;

export const pythonDefaultRustEscapes: Cause = {
  id: "python-default-rust-escapes",
  title: "A string default with a character that does not print is a syntax error in Python",
  severity: "build",
  explanation:
    "The literal is made with Rust's `Debug`, which writes such a character as `\\u{2028}`. Python has no escape of that form.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: defaultValues((value) =>
      value.kind === "string" && escaped.test(value.value) ? plainDefault : undefined,
    ),
  },
  witnesses: { python: ["0e8b4830"] },
};
