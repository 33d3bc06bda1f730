import type { Cause } from "../../../cause-kit.js";

export const optionalItems: Cause = {
  id: "0.3-optional-items",
  title: "The items of a returned list of optionals are not converted",
  severity: "wrong-value",
  explanation:
    "The wrappers have no conversion for the items of a returned list of optionals. They give the raw pointers, " +
    "leave every item absent, or read through a null pointer.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { cpp: ["98935294"], go: ["e52e3787"], python: ["dcd981e0"], ruby: ["42bf7f0e", "51b2fd02"] },
};
