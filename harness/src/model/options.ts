export type OptionValue = string | number | boolean;

/** Settings of a generator, by their dotted keys in its configuration file. */
export type Options = Readonly<Record<string, OptionValue>>;

/** A documented key that changes generated code. */
export interface Option {
  readonly key: string;
  /** The lanes whose bindings it changes. */
  readonly languages: readonly string[];
  /** Those that are drawn. The default is not among them. */
  readonly values: readonly OptionValue[];
  /** For a name: the others that an interface file may give. They end up in source and in scripts. */
  readonly accepts?: RegExp;
  /** Set where the generator then writes to other paths. */
  readonly movesFiles?: true;
}

/** A name that is safe in any language. */
export const plainName = /^[A-Za-z]\w*$/;
export const dottedName = /^[A-Za-z]\w*(\.[A-Za-z]\w*)*$/;

/** Each as `key = value`, in the order of the keys. */
export function optionLines(options: Options = {}): string[] {
  return Object.entries(options)
    .map(([key, value]) => `${key} = ${JSON.stringify(value)}`)
    .sort();
}

/** The first that is not among the known ones, as `optionLines` has it. */
export function unknownOption(options: Options = {}, known: readonly Option[] = []): string | undefined {
  const isKnown = ([key, value]: [string, OptionValue]): boolean => {
    const option = known.find((each) => each.key === key);
    return (
      option !== undefined &&
      (option.values.includes(value) || (typeof value === "string" && option.accepts?.test(value) === true))
    );
  };
  return optionLines(Object.fromEntries(Object.entries(options).filter((entry) => !isKnown(entry))))[0];
}

/** The same with only these keys. An interface that is left with none has no `options`. */
export function withOptionKeys<T extends { readonly options?: Options }>(api: T, keys: readonly string[]): T {
  const { options = {}, ...rest } = api;
  const kept = Object.entries(options).filter(([key]) => keys.includes(key));
  return { ...rest, ...(kept.length > 0 && { options: Object.fromEntries(kept) }) } as T;
}

export type Table = { [key: string]: unknown };

/** A configuration file's tables: those of `base`, with the settings over them. */
export function optionTables(options: Readonly<Record<string, unknown>> = {}, base: Table = {}): Table {
  const tables = structuredClone(base);
  for (const [key, value] of Object.entries(options)) {
    const path = key.split(".");
    const table = path.slice(0, -1).reduce((outer, name) => (outer[name] ??= {}) as Table, tables);
    table[path.at(-1) ?? key] = value;
  }
  return tables;
}

/** The text of a setting, or the generator's default. */
export function optionText({ options }: { readonly options?: Options }, key: string, otherwise: string): string {
  return String(options?.[key] ?? otherwise);
}

/** The rest of an option that names a package, a module or a file. */
export function naming(value: string, accepts = plainName): Omit<Option, "key" | "languages"> {
  return { values: [value], accepts, movesFiles: true };
}
