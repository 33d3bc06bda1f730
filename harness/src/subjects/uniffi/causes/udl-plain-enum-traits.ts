import type { Cause } from "../../cause-kit.js";
import { isOfPlainEnum } from "../forms.js";
import { udlTraits } from "./udl-traits.js";

export const udlPlainEnumTraits: Cause = {
  id: "udl-plain-enum-traits",
  title: "`Traits` on a plain `enum` in UDL is accepted, and exports nothing",
  severity: "other",
  explanation:
    "The attribute is allowed on both forms of enum, and read only for `[Enum] interface`. The bindings then use " +
    "the language's own text, equality and hash, and in Swift have no `<`.",
  avoid: "Export the trait with the proc-macro.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger: udlTraits(isOfPlainEnum) },
  witnesses: { kotlin: ["54ec6dbe"], python: ["0a486e17"], ruby: ["c68c7726"], swift: ["3caa83ca"] },
};
