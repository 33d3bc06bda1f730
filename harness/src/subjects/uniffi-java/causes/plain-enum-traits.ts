import { type Cause, signatures } from "../../cause-kit.js";
import { isOfPlainEnum } from "../../uniffi/forms.js";

/** It becomes an ordinary method. */
const trigger = signatures(({ standard, ...rest }, api) =>
  standard && standard !== "Display" && isOfPlainEnum(rest, api) ? rest : undefined,
);

export const plainEnumTraits: Cause = {
  id: "plain-enum-traits",
  title: "A plain enum that exports `Eq`, `Hash` or `Ord` does not compile",
  severity: "build",
  explanation:
    "The template writes `equals`, `hashCode` and `compareTo` into a Java `enum`, where all three are final.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger, fails: ({ stage }) => stage === "compile" },
  witnesses: { java: ["3090efc4", "969bc711", "ff90e715"] },
};
