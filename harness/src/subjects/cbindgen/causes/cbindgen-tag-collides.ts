import type { EnumDecl } from "../../../model/interface.js";
import { type Cause, namesFound } from "../../cause-kit.js";
import { type Name, dataEnums, withFields } from "./written-names.js";

function clashesIn(declaration: EnumDecl, language: string): Name[] {
  const members = withFields(declaration);
  const added = ["Tag", ...members.map(({ name }) => `${name}_Body`)];
  const named = (position: Name["position"], all: readonly { name: string }[], taken: readonly string[]): Name[] =>
    all.flatMap(({ name }) => (taken.includes(name) ? [{ name, position }] : []));
  return [
    ...named("variant", members, ["tag"]),
    // C++ nests the added types in the enum's struct. C puts the enum's name before them, as before each variant.
    ...(language === "cpp" ? named("type", [declaration], added) : named("variant", declaration.variants, added)),
    ...named("field", declaration.layout === "compact" ? members.flatMap(({ fields }) => fields) : [], ["tag"]),
  ];
}

export const cbindgenTagCollides: Cause = {
  id: "cbindgen-tag-collides",
  title: "A variant named `tag` or `Tag` collides with the tag that cbindgen adds",
  severity: "build",
  explanation:
    "An enum with data gets a member `tag`, a type `Tag`, and a type `NAME_Body` for each variant with fields. " +
    "Nothing keeps the enum's own names apart from those.",
  versions: ["0.29.4"],
  proof: {
    kind: "removal",
    trigger: namesFound((api, language) => dataEnums(api).flatMap((each) => clashesIn(each, language))),
  },
  witnesses: {
    c: ["8d82f74b"],
    "c-static": ["fd4a1c7c"],
    "c-windows": ["4023d324"],
    cpp: ["4a59d04b"],
    swift: ["2c014eb4"],
  },
};
