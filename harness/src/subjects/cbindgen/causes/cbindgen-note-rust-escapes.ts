import { type Cause, texts } from "../../cause-kit.js";

export const cbindgenNoteRustEscapes: Cause = {
  id: "cbindgen-note-rust-escapes",
  title: "A deprecation note is written with Rust's escapes, which are not C's",
  severity: "build",
  explanation:
    "The note is formatted with Rust's `{:?}`, which writes a control character as in `\\u{85}`. C has no " +
    "universal character name for a control character.",
  versions: ["0.29.4"],
  proof: {
    kind: "removal",
    trigger: texts("deprecated", (note, bearer) =>
      bearer === "signature" ? note.replace(/(?![\0\t\n\r])\p{Cc}/gu, "") : note,
    ),
  },
  witnesses: { c: ["d9b94316"], "c-static": ["47a6f31e"], "c-windows": ["7795b5e0"], swift: ["72046f00"] },
};
