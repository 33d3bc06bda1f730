import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** A value, or a type with its members. An optional member ends in `?`. */
export type Exported = "value" | readonly string[];

/** By import path, and then by name. */
export type Exports = Record<string, Record<string, Exported>>;

/** Compiles `files` as a user's strict project would, against the source behind the `exports` of the checkout in `root`. */
export function compileAgainst(root: string, files: readonly string[]): { errors: string[]; exports: Exports } {
  const manifest: { exports: Record<string, { types: string }> } = JSON.parse(
    readFileSync(join(root, "package.json"), "utf8"),
  );
  const entries = Object.entries(manifest.exports).map(([path, { types }]) => ({
    name: join("bindcheck", path),
    source: join(root, types.replace(/^\.\/dist\/(.*)\.d\.ts$/, "harness/src/$1.ts")),
  }));
  const program = ts.createProgram([...files, ...entries.map(({ source }) => source)], {
    ...{ strict: true, noEmit: true, skipLibCheck: true, types: ["node"] },
    ...{ module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023 },
    paths: Object.fromEntries(entries.map(({ name, source }) => [name, [source]])),
  });
  // Only these files are checked, which takes a fraction of the time of the whole source.
  const errors = files
    .map((file) => program.getSourceFile(file)!)
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);

  const checker = program.getTypeChecker();
  const exportsOf = (source: string) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)!)!)
      .map((symbol) => [symbol.name, described(checker, symbol)]);
  const exports = Object.fromEntries(entries.map(({ name, source }) => [name, Object.fromEntries(exportsOf(source))]));
  return { errors, exports };
}

function described(checker: ts.TypeChecker, exported: ts.Symbol): Exported {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (symbol.flags & ts.SymbolFlags.Value) return "value";
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (type.isUnion() && type.types.every((one) => one.isStringLiteral())) return type.types.map(({ value }) => value);
  return type.getProperties().map(({ name, flags }) => (flags & ts.SymbolFlags.Optional ? `${name}?` : name));
}
