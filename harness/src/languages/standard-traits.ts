import type { StandardTrait } from "../model/interface.js";

/** How a language gets the text of a value, and its hash. */
export interface TraitSyntax {
  text(value: string): string;
  hash(value: string): string;
  /** For a language that has methods in place of `==` and `<`. */
  equal?(first: string, second: string): string;
  less?(first: string, second: string): string;
}

/** The expression through which people use a trait that a type exports. See `traitShape`. */
export function traitExpression(
  trait: StandardTrait,
  [first = "", second = ""]: readonly string[],
  syntax: TraitSyntax,
): string {
  switch (trait) {
    case "Display":
      return syntax.text(first);
    case "Eq":
      return syntax.equal?.(first, second) ?? `${first} == ${second}`;
    case "Hash":
      return `${syntax.hash(first)} == ${syntax.hash(second)}`;
    case "Ord":
      return syntax.less?.(first, second) ?? `${first} < ${second}`;
  }
}
