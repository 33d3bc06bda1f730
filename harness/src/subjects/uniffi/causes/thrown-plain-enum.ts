import { type Cause, shapes } from "../../cause-kit.js";
import { isTakenForFlat } from "../forms.js";

export const thrownPlainEnum: Cause = {
  id: "thrown-plain-enum",
  title: "An enum without fields that is thrown is read past the end of its buffer",
  severity: "wrong-value",
  explanation:
    "`#[derive(uniffi::Enum)]` writes the variant's number alone. The bindings take any thrown enum without fields " +
    "for a flat error, and go on to read a message. This is uniffi-rs#2492.",
  avoid: "Derive `uniffi::Error` for it.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: shapes((api) => {
      const errors = api.errors.map((domain) => {
        const { plain: _, ...rest } = domain;
        return isTakenForFlat(domain) ? rest : domain;
      });
      return errors.some((each, at) => each !== api.errors[at]) ? { ...api, errors } : undefined;
    }),
    fails: ({ check, derails }) => check === "value" && derails === true,
  },
  witnesses: { kotlin: ["44642ead"], python: ["df33c2d4"], ruby: ["0c0c8abd"], swift: ["a5db3602"] },
};
