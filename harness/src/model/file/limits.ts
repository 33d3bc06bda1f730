/** Far above real use, and low enough that a file past one is refused at once. docs/interface-files.md lists them. */
export const limits = {
  /** Of a file together with its imports. */
  bytes: 4 * 1024 * 1024,
  files: 256,
  /** Lists and mappings inside one another, and types inside one another. */
  nesting: 64,
  /** Types and signatures. */
  declarations: 10_000,
  nameLength: 1024,
  /** Scalars, lists and mappings of one file, with its aliases expanded. */
  values: 500_000,
  /** The text of one file, with its aliases expanded. */
  characters: 8 * 1024 * 1024,
  /** The parts of one type, with its custom types expanded. */
  typeParts: 1000,
  /** The items of a fixed array, with those of the arrays directly in it. */
  arrayItems: 4096,
  /** Declarations that each use the next. */
  chain: 200,
  /** The fields that a record or an enum holds by value, at any depth. */
  inlineFields: 100_000,
} as const;
