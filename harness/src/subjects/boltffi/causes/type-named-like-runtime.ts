import { type Cause, names } from "../../cause-kit.js";
import { typeName } from "../styles/names.js";

const taken: Readonly<Record<string, RegExp>> = { swift: /^(Data|Date|Error|FfiError|WireReader|WireWriter)$/ };

const trigger = names(
  (name, position, language) => position === "type" && taken[language]?.test(typeName(name)) === true,
);

export const typeNamedLikeRuntime: Cause = {
  id: "type-named-like-runtime",
  title: "A type named like one that the runtime declares or uses, such as `Data` in Swift, does not compile",
  severity: "build",
  explanation:
    "The runtime stands in one module with the library's types, and names its own and the standard library's with" +
    " no module before them.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger },
  witnesses: { swift: ["197c0ed1"] },
};
