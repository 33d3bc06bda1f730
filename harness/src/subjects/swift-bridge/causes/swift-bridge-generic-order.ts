import { type Interface, declared } from "../../../model/interface.js";
import { type Type, partsOf } from "../../../model/type.js";
import { type Cause, signatures } from "../../cause-kit.js";
import { formOf, isStr, withoutStr } from "./triggers.js";

/** The strings in a struct or an enum are not generic. */
function holdsString(api: Interface, type: Type): boolean {
  const isTuple = type.kind === "record" && formOf(api, type) === "tuple";
  const parts = isTuple ? declared(api.records, type.name).fields.map((field) => field.type) : partsOf(type);
  return type.kind === "string" || parts.some((part) => holdsString(api, part));
}

export const swiftBridgeGenericOrder: Cause = {
  id: "swift-bridge-generic-order",
  title: "The order of a function's generic parameters changes from run to run",
  severity: "other",
  explanation:
    "A function's generic parameters are gathered in a hash set, and written in the order that it gives. There " +
    "are two of them where it takes both a `&str` and a `String`.",
  versions: ["0.1.59"],
  proof: {
    kind: "mend",
    trigger: signatures((signature, api) => {
      const { params } = signature;
      if (!params.some(isStr) || !params.some((param) => !isStr(param) && holdsString(api, param.type)))
        return undefined;
      return withoutStr(signature);
    }),
    edits: [
      {
        file: /probe\.swift$/,
        anchor: /<Generic\w+: \w+, Generic\w+: \w+>/,
        replacement: "<GenericIntoRustString: IntoRustString, GenericToRustStr: ToRustStr>",
      },
    ],
  },
  witnesses: { swift: ["64427186"] },
};
