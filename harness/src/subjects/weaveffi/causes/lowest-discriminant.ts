import type { Cause } from "../../cause-kit.js";

export const lowestDiscriminant: Cause = {
  id: "lowest-discriminant",
  title: "the macros refuse the interface",
  severity: "build",
  explanation:
    "The macro parses the digits of a discriminant as an `i32` before it applies the minus sign, so -2147483648 " +
    "is refused although it fits.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { all: ["7c0aa510"] },
};
