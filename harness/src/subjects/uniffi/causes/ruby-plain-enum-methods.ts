import { declared, isPlainEnum } from "../../../model/interface.js";
import { type Cause, shapes } from "../../cause-kit.js";

export const rubyPlainEnumMethods: Cause = {
  id: "ruby-plain-enum-methods",
  title: "The methods of a plain enum are left out of the Ruby bindings without a word",
  severity: "other",
  explanation: "A plain enum's variants are `Integer` constants in Ruby, and its methods are not written anywhere.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    // The receiver becomes the first parameter of a free function.
    trigger: shapes((api) => {
      const signatures = api.signatures.map((signature) => {
        const { owner, ...rest } = signature;
        if (owner?.kind !== "enum" || !isPlainEnum(declared(api.enums, owner.object))) return signature;
        const receiver = { name: `p${rest.params.length}`, type: { kind: "enum", name: owner.object } } as const;
        return { ...rest, params: [receiver, ...rest.params] };
      });
      return signatures.some((each, at) => each !== api.signatures[at]) ? { ...api, signatures } : undefined;
    }),
    fails: ({ check, derails }) => check === "value" && derails === true,
  },
  witnesses: { ruby: ["3fb63b9f"] },
};
