import type { Cause } from "../../../cause-kit.js";

export const scaffoldString: Cause = {
  id: "0.3-scaffold-string",
  title: "The scaffold takes a string's length, which the header does not pass",
  severity: "memory",
  explanation:
    "The header passes a string as one `const char*`, and the scaffold takes a pointer and a length. A library " +
    "that is written from the scaffold reads the next argument as the string's length, and every later one from " +
    "the wrong place.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { c: ["cd86e806"] },
};
