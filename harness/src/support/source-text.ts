/** Comments and strings in most languages at once. A `#` before a space starts a comment; `#define` does not. */
const commentsAndStrings =
  /\/\*[^]*?\*\/|"""[^]*?"""|\/\/.*|(?<!\S)#(?:[ #].*|$)|("(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*')/gm;

/** Source text with no comments, and with what `quoted` gives in place of each string. */
export function withoutComments(source: string, quoted: (literal: string) => string = () => " "): string {
  return source.replace(commentsAndStrings, (_, literal: string | undefined) => (literal ? quoted(literal) : " "));
}

/** The texts of those generated files that are code. */
export function sourcesAmong(files: ReadonlyMap<string, string>): string[] {
  return [...files].filter(([path]) => !/\.(md|json|toml|ya?ml|txt)$/.test(path)).map(([, text]) => text);
}
