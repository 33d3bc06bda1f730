import type { EnumDecl } from "../../../model/interface.js";
import { type Cause, shapes } from "../../cause-kit.js";

const lowest = -(2 ** 31);

function hasLowest({ variants }: EnumDecl): boolean {
  return variants.some(({ value }) => value === lowest);
}

function withoutLowest(declaration: EnumDecl): EnumDecl {
  const { variants } = declaration;
  let free = lowest + 1;
  while (variants.some(({ value }) => value === free)) free++;
  return {
    ...declaration,
    variants: variants.map((each) => (each.value === lowest ? { ...each, value: free } : each)),
  };
}

export const lowestDiscriminant: Cause = {
  id: "lowest-discriminant",
  title: "An enum value of -2147483648 is refused",
  severity: "build",
  explanation:
    "The macro parses the digits of a discriminant as an `i32` before it applies the minus sign, so -2147483648 " +
    "is refused although it fits.",
  avoid: "Give the variant another value.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: shapes((api) => (api.enums.some(hasLowest) ? { ...api, enums: api.enums.map(withoutLowest) } : undefined)),
    fails: ({ stage, detail }) => stage === "library" && detail.includes("an integer literal that fits in an i32"),
  },
  witnesses: { all: ["7c0aa510"] },
};
