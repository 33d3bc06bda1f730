import type { Cause } from "../../cause-kit.js";
import { discriminants } from "./triggers.js";

export const interoptopusHighestDiscriminant: Cause = {
  id: "interoptopus-highest-discriminant",
  title: "An enum value of 2147483647 makes `#[ffi_type]` panic",
  severity: "build",
  explanation:
    "`#[ffi_type]` adds one to each discriminant, to have the next variant's ready. For 2147483647 that " +
    "overflows, and a debug build of the macro panics.",
  versions: ["0.14.27"],
  proof: {
    kind: "mend",
    trigger: discriminants((value) => value === 2 ** 31 - 1),
    edits: [
      {
        crate: "interoptopus_proc",
        file: /enums\.rs$/,
        anchor: /number \+ 1/,
        replacement: "i32::wrapping_add(number, 1)",
      },
    ],
    fails: ({ stage, detail }) => stage === "library" && detail.includes("attempt to add with overflow"),
  },
  witnesses: { all: ["6ef82cb3", "c8220c99"] },
};
