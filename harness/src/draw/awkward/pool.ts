import { wordsOf as words } from "../../support/text.js";

/** Identifiers that a change of case may empty, merge, or start with a digit. */
export const oddSpellings: readonly string[] = [
  ...words("_ __ _a a_ a__b __a__ _1 a_1 ALL_CAPS A \u00e9t\u00e9"),
  `very_${"long_".repeat(24)}name`,
];

const moreSpellings = words("___ __a _A a e i x camelCase HTTPServer a1b \u540d\u524d stra\u00dfe \u0131x \u03a9");

const cMacros = words(`
  NULL EOF errno assert bool true false stdin stdout stderr unix linux offsetof min max major minor complex I
  DOMAIN OVERFLOW INFINITY NAN EINVAL INT_MAX BUFSIZ TRUE FALSE ERROR DEBUG IN OUT DELETE interface near far small
  FILE size_t int32_t uint8_t __FILE__ __cplusplus`);

const rustKeywords = words(`
  as async await break const continue crate dyn else enum extern fn for if impl in let loop match mod move mut pub ref
  return self Self static struct super trait type unsafe use where while abstract become box do final gen macro
  override priv try typeof unsized virtual yield`);

export const generalPool: readonly string[] = [...oddSpellings, ...moreSpellings, ...cMacros, ...rustKeywords];

/** Words that are not identifiers in Rust, even with `r#`. */
export const beyondRust: readonly string[] = ["_", "self", "Self", "super", "crate"];

/** Distinct names that a change of case makes one. */
export const collidingPairs: readonly (readonly string[])[] = [
  ["a_b", "aB"],
  ["a_", "a"],
  ["Ab", "AB"],
  ["_a", "a"],
  ["a_b", "a__b"],
  ["a_1", "a1"],
  ["ab", "Ab"],
  ["A_B", "AB"],
  ["FooBar", "Foo_Bar"],
  ["type", "type_"],
  ["class", "class_"],
];

/** Text that ends or escapes a comment or a string literal in some language. Each piece holds one hazard. */
export const awkwardTexts: readonly string[] = [
  "a */ b",
  "a /* b",
  'a """ b',
  "a ''' b",
  'a "b" c',
  'ends in a quote"',
  "it's",
  "a \\ b",
  "c:\\temp",
  "a \\u b \\x c \\N",
  "ends in a backslash\\",
  "a ${x} b",
  "a $x b",
  "a #{x} b",
  "a \\(x) b",
  "a `b` c",
  "a {x} {0} b",
  "a } b {",
  "100% %s %d %n",
  "a\nb",
  "a\rb",
  "a\n=end\nb",
  "a <b> & </summary> c",
  "a ]]> --> b",
  "ends in a trigraph??/",
  "a @param [x] b",
  "\u00e9 \u4e16\u754c \u{1f600}",
  "a\u2028b\u0085c",
];

export function isIdentifier(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(name);
}

const pool = new Set(generalPool);
const snakeCase = /^[a-z][a-z0-9]*(_[a-z][a-z0-9]*)*$/;
const pascalCase = /^([A-Z][a-z0-9]+)+$/;

/** Whether a consumer would have to guess how a generator spells this name. */
export function isAwkwardName(name: string): boolean {
  // One small letter is drawn because it may shadow a local, but its spelling is plain.
  if (/^[a-z]$/.test(name)) return false;
  return pool.has(name) || !(snakeCase.test(name) || pascalCase.test(name));
}
