import { type EnumDecl, type Interface, declared, isPlainEnum } from "../../../model/interface.js";
import { placedTypes } from "../../../model/reach.js";
import { type Cause, shapes } from "../../cause-kit.js";
import { isForeignTrait } from "../forms.js";

function conformsToNothing(api: Interface, { name }: EnumDecl): boolean {
  const methods = api.signatures.filter(({ owner }) => owner?.object === name);
  if (methods.some(({ standard }) => standard) || api.options?.["bindings.swift.generate_case_iterable_conformance"])
    return false;
  return placedTypes(api, methods).some(
    ({ type }) =>
      type.kind === "object" || (type.kind === "callback" && isForeignTrait(declared(api.callbacks, type.name))),
  );
}

export const swiftEnumWithoutProtocols: Cause = {
  id: "swift-enum-without-protocols",
  title: "An enum with discriminants does not compile in Swift if one of its methods uses an object",
  severity: "build",
  explanation:
    "An enum is `Equatable` and `Hashable` unless it holds an object, and the search for one takes in the types of " +
    "its methods. After a raw type the template writes a comma, even when no protocol is left to follow it.",
  avoid: "Export `Eq` for the enum, or make the method a free function.",
  versions: ["0.33.0"],
  proof: {
    kind: "mend",
    trigger: shapes((api) => {
      const isStruck = (each: EnumDecl): boolean =>
        isPlainEnum(each) && each.variants.some(({ value }, at) => value !== at) && conformsToNothing(api, each);
      const enums = api.enums.map((each) =>
        isStruck(each) ? { ...each, variants: each.variants.map((variant, value) => ({ ...variant, value })) } : each,
      );
      return api.enums.some(isStruck) ? { ...api, enums } : undefined;
    }),
    edits: [{ file: /\.swift$/, anchor: /(enum \S+: U?Int\d+), +\{/, replacement: "$1 {" }],
  },
  witnesses: { swift: ["0ac2cc2a"] },
};
