import { type CST, Composer, Lexer, type ParsedNode, Parser, isAlias, isScalar, isSeq } from "yaml";
import { limits } from "../limits.js";
import { lineFinder, refuseAt } from "../place.js";
import { shown } from "../wording.js";
import { refuseSyntax } from "./invalid.js";
import { type Entry, type Scalar, type Tree, mapping, refuseExpansion, refuseNesting } from "./tree.js";

/** Each of these stands for at least one value. */
const separators = new Set([",", "-", "---"]);

/** The parser is fed token by token, so that a file past a limit is refused before the rest is read. */
function* tokens(text: string, file: string, lineAt: (offset: number) => number): Generator<CST.Token> {
  const parser = new Parser();
  let values = 0;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > limits.nesting + 2) refuseNesting(file, lineAt(parser.offset));
    if (separators.has(lexeme) && ++values > limits.values) refuseExpansion(file, lineAt(parser.offset), "values");
  }
  yield* parser.end();
}

const isMerge = (entry: Entry): boolean => entry.key === "<<";

/** Applies `<<: *defaults`. A mapping's own keys win, then those of the earlier source. */
function merged(entries: readonly Entry[], file: string, spend: (entries: number) => void): Entry[] {
  const kept = new Map(entries.filter((entry) => !isMerge(entry)).map((entry) => [entry.key, entry]));
  for (const { value, line } of entries.filter(isMerge)) {
    for (const source of new Set(value.kind === "list" ? value.items : [value])) {
      if (source.kind !== "mapping") refuseAt(`${file}:${line}`, `"<<" merges mappings only. Give it an alias of one.`);
      spend(source.entries.length);
      for (const entry of source.entries) if (!kept.has(entry.key)) kept.set(entry.key, entry);
    }
  }
  return [...kept.values()];
}

export function yamlTree(text: string, file: string): Tree {
  const lineAt = lineFinder(text);
  const refuse: (offset: number, problem: string) => never = (offset, problem) =>
    refuseAt(`${file}:${lineAt(offset)}`, problem);
  const composer = new Composer({
    intAsBigInt: true,
    uniqueKeys: false,
    schema: "core",
    resolveKnownTags: false,
    merge: false,
  });
  const documents = [...composer.compose(tokens(text, file, lineAt))];
  const fault = documents.flatMap((each) => [...each.errors, ...each.warnings])[0];
  if (fault)
    refuseSyntax(
      text,
      file,
      lineAt(fault.pos[0]),
      `this is not valid YAML: ${fault.message.slice(0, 200)}. Check the indentation, and put text and types such as "[i32]" in quotes.`,
    );
  const [document, another] = documents.filter(
    ({ contents }) => contents && !(isScalar(contents) && contents.source === ""),
  );
  if (another)
    refuse(
      another.range[0],
      `a second YAML document starts here. Move it to a file of its own, and list that under "imports".`,
    );

  const anchors = new Map<string, Tree>();
  let mergedEntries = 0;
  const convert = (node: ParsedNode | null | undefined, nearLine: number): Tree => {
    if (!node) return { kind: "scalar", value: null, line: nearLine };
    if (isAlias(node)) {
      return (
        anchors.get(node.source) ??
        refuse(
          node.range[0],
          `the alias ${shown(node.source)} has no finished anchor before it. Define the anchor first, outside itself.`,
        )
      );
    }
    const line = lineAt(node.range[0]);
    let tree: Tree;
    if (isScalar(node)) {
      const isBare = node.type === "PLAIN" && node.tag === undefined;
      if (node.anchor === "str" && node.source === "")
        refuse(node.range[0], `YAML reads &str as an anchor. Write "&str" in quotes.`);
      const value = isBare && node.source === "-0" ? -0 : (node.value as Scalar);
      tree = { kind: "scalar", value, line, ...(isBare && { bare: node.source }) };
    } else if (isSeq(node)) {
      tree = { kind: "list", items: node.items.map((item) => convert(item, line)), line };
    } else {
      const entries = node.items.map((pair): Entry => {
        const key = convert(pair.key, line);
        if (key.kind !== "scalar")
          return refuseAt(`${file}:${key.line}`, `a key must be text. Put types such as "{string:i32}" in quotes.`);
        return { key: key.bare ?? String(key.value), line: key.line, value: convert(pair.value, key.line) };
      });
      tree = mapping(entries, file, line);
      const spend = (count: number): void =>
        void ((mergedEntries += count) > limits.values && refuseExpansion(file, line, "values"));
      if (entries.some(isMerge)) tree = mapping(merged(entries, file, spend), file, line);
    }
    if (node.anchor !== undefined) anchors.set(node.anchor, tree);
    return tree;
  };
  return convert(document?.contents, 1);
}
