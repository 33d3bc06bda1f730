import type { Cause } from "../../cause-kit.js";

export const interoptopusHighestDiscriminant: Cause = {
  id: "interoptopus-highest-discriminant",
  title: "the generator panics",
  severity: "build",
  explanation:
    "`#[ffi_type]` adds one to each discriminant, to have the next variant's ready. For 2147483647 that " +
    "overflows, and a debug build of the macro panics.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { all: ["6ef82cb3", "c8220c99"] },
};
