import type { Cause } from "../../cause-kit.js";
import { isPrimaryConstructor } from "../../uniffi/capabilities.js";
import { renamedTypes } from "../../uniffi/causes/renamed-types.js";

const trigger = renamedTypes(({ signatures }) =>
  signatures.some((each) => each.owner?.role === "constructor" && !isPrimaryConstructor(each)),
);

export const renamingSkipsConstructors: Cause = {
  id: "renaming-skips-constructors",
  title: "A renamed object keeps its old name as the result of a named constructor",
  severity: "build",
  explanation:
    "The table `rename` is not applied to the type that a constructor returns, and a constructor other than `new` is " +
    "a static method that names it.",
  avoid: "Rename the type in Rust instead.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger, fails: ({ stage }) => stage === "compile" },
  witnesses: { java: ["9fd09e52"] },
};
