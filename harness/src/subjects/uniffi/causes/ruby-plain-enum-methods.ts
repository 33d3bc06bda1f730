import { type Cause, signatures } from "../../cause-kit.js";
import { isOfPlainEnum } from "../forms.js";

export const rubyPlainEnumMethods: Cause = {
  id: "ruby-plain-enum-methods",
  title: "The methods of a plain enum are left out of the Ruby bindings without a word",
  severity: "other",
  explanation:
    "A plain enum's variants are `Integer` constants in Ruby, and its methods and exported traits are not written anywhere.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    // The receiver becomes the first parameter of a free function.
    trigger: signatures((signature, api) => {
      const { owner, ...rest } = signature;
      if (owner === undefined || !isOfPlainEnum(signature, api)) return undefined;
      const receiver = { name: `p${rest.params.length}`, type: { kind: "enum", name: owner.object } } as const;
      return { ...rest, params: [receiver, ...rest.params] };
    }),
    fails: ({ check }) => check === "value",
  },
  witnesses: { ruby: ["3fb63b9f"] },
};
