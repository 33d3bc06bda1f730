import type { Signature } from "../../../model/interface.js";
import type { Cause } from "../../cause-kit.js";
import { renamedTypes } from "./renamed-types.js";

/** An object's other traits name no type: they take its handle alone. */
function isSkipped({ owner, standard }: Signature): boolean {
  return owner?.kind !== undefined || standard === "Eq" || standard === "Ord";
}

export const renamingSkipsMethods: Cause = {
  id: "renaming-skips-methods",
  title: "A renamed type keeps its old name in exported traits, and in the methods of records and enums",
  severity: "build",
  explanation:
    "The table `rename` is applied by a walk over the interface, which leaves those out. Their receivers and " +
    "parameters then name types that the bindings no longer have. Kotlin and Swift do not compile, and Ruby raises " +
    "`NameError` in the call.",
  avoid: "Rename the type in Rust instead.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: renamedTypes(({ signatures }) => signatures.some(isSkipped)),
    fails: ({ check }) => check === "build" || check === "value",
  },
  witnesses: { kotlin: ["1d9932e0", "8b972f89"], ruby: ["2fd30297", "a446b1b0"], swift: ["40827ad7", "52f91b24"] },
};
