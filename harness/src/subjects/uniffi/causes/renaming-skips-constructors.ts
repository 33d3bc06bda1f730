import type { Signature } from "../../../model/interface.js";
import type { Cause } from "../../cause-kit.js";
import { isPrimaryConstructor } from "../capabilities.js";
import { renamedTypes } from "./renamed-types.js";

/** Ruby's constructors, and a synchronous `new` in any language, do not name their result. */
function namesItsTypes(signature: Signature, language: string): boolean {
  const namesResult = language !== "ruby" && (signature.async === true || !isPrimaryConstructor(signature));
  return signature.owner?.role === "constructor" && (namesResult || signature.throws !== undefined);
}

export const renamingSkipsConstructors: Cause = {
  id: "renaming-skips-constructors",
  title: "A renamed type keeps its old name as the result or the error of a constructor",
  severity: "build",
  explanation:
    "The table `rename` is applied to a constructor's parameters alone. One other than `new` is a static method " +
    "that names its result, and one that can fail names its error. The bindings then do not compile, or Ruby " +
    "raises `NameError` in the call.",
  avoid: "Rename the type in Rust instead.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: renamedTypes(({ signatures }, language) => signatures.some((each) => namesItsTypes(each, language))),
    fails: ({ stage, detail }) => stage === "compile" || detail.includes("NameError"),
  },
  witnesses: { kotlin: ["07c12227"], ruby: ["93e106fa"], swift: ["7aaccbc1"] },
};
