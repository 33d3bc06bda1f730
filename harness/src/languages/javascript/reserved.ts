const keywords = `arguments async await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function get if implements import in instanceof interface let new null of package
  private protected public return set static super switch this throw true try typeof undefined using var void while with
  yield`;

const typeKeywords = `abstract any as asserts bigint boolean declare infer is keyof module namespace never number object
  readonly satisfies string symbol type unique unknown`;

const builtins = `globalThis process require exports Array ArrayBuffer AbortSignal BigInt Boolean DataView Date Error
  Function Infinity IterableIterator Iterator Map NaN Number Object Partial Promise RangeError Record Set String Symbol
  TypeError Uint8Array URL WebAssembly`;

const inherited = `__proto__ apply bind call caller cause constructor has_own_property length message name prototype stack
  then to_json to_string value_of`;

export const reserved: readonly string[] = `${keywords} ${typeKeywords} ${builtins} ${inherited}`.split(/\s+/);

export const members: readonly string[] = inherited.split(/\s+/);
