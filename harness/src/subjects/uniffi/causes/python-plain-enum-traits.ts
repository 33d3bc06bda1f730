import { type Cause, signatures } from "../../cause-kit.js";
import { isOfPlainEnum } from "../forms.js";

export const pythonPlainEnumTraits: Cause = {
  id: "python-plain-enum-traits",
  title: "The traits that a plain enum exports are left out of the Python bindings without a word",
  severity: "wrong-value",
  explanation:
    "The template for an `enum.Enum` writes its methods, and not its traits. So `str`, `==` and `hash` give " +
    "Python's own answers, and `<` raises `TypeError`. Kotlin's generator refuses what it cannot write.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    // It becomes an ordinary method.
    trigger: signatures(({ standard, ...rest }, api) => (standard && isOfPlainEnum(rest, api) ? rest : undefined)),
    fails: ({ check }) => check === "value",
  },
  witnesses: { python: ["dcc874e6"] },
};
