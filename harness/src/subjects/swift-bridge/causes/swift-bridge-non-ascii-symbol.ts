import type { Interface } from "../../../model/interface.js";
import { namesOf } from "../../../model/rewrite.js";
import { type Cause, namesFound } from "../../cause-kit.js";

/** An opaque type exports its destructor, and an enum without data the functions of its `Vec`. */
function exportedNames(api: Interface): ReturnType<typeof namesOf> {
  const choices = [...api.enums, ...api.errors.map(({ name, codes }) => ({ name, variants: codes }))];
  const types = [
    ...api.objects,
    ...api.records.filter(({ form }) => form === "opaque"),
    ...choices.filter(({ variants }) => variants.every(({ fields }) => fields.length === 0)),
  ];
  return namesOf(api).filter(({ name, position }) =>
    position === "type" ? types.some((type) => type.name === name) : position === "function" || position === "method",
  );
}

export const swiftBridgeNonAsciiSymbol: Cause = {
  id: "swift-bridge-non-ascii-symbol",
  title: "A function or a type with letters beyond ASCII in its name does not link into a shared library",
  severity: "build",
  explanation:
    "The name goes into an `export_name` as it is. For a `cdylib`, rustc lists the exports in a version script, " +
    "which GNU ld reads as ASCII. A static library has no such script.",
  versions: ["0.1.59"],
  proof: {
    kind: "removal",
    trigger: namesFound((api) => exportedNames(api).filter(({ name }) => /[^\w]/.test(name))),
  },
  witnesses: { all: ["4ba43a49"] },
};
