import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const trigger = declaredNames(({ name, role }) => role === "field" && name === "buffer");

export const fieldNamedBuffer: Cause = {
  id: "field-named-buffer",
  title: "A record's field named `buffer` does not compile",
  severity: "build",
  explanation:
    "The macro decodes each field into a local of its name, which hides the `buffer` that the next field is read " +
    "from.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger },
  witnesses: { all: ["e4bbe112"] },
};
