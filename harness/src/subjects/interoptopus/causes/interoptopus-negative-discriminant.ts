import type { Cause } from "../../cause-kit.js";

export const interoptopusNegativeDiscriminant: Cause = {
  id: "interoptopus-negative-discriminant",
  title: "the generator panics",
  severity: "build",
  explanation:
    "`#[ffi_type]` reads a discriminant only if it is a bare literal. `-1` is a negation, on which it panics with " +
    '"Unknown token."',
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { all: ["c4bcd7b5"] },
};
