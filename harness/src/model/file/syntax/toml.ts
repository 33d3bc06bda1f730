import { TomlError, parse } from "smol-toml";
import { limits } from "../limits.js";
import { refuseAt } from "../place.js";
import { refuseSyntax } from "./invalid.js";
import { type Lines, tomlLines } from "./toml-lines.js";
import { type Scalar, type Tree, isMapping, refuseNesting } from "./tree.js";

function parsed(text: string, file: string): unknown {
  try {
    return parse(text, { integersAsBigInt: true, maxDepth: limits.nesting });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.replace(/^Invalid TOML document: |\.?\n[^]*/g, "");
    if (cause.includes("nested")) refuseNesting(file, error.line);
    return refuseSyntax(
      text,
      file,
      error.line,
      `this is not valid TOML: ${cause}. Check the quotes, and give each key once.`,
    );
  }
}

export function tomlTree(text: string, file: string): Tree {
  const convert = (data: unknown, lines: Lines | undefined, nearLine: number, depth: number): Tree => {
    const line = lines?.line ?? nearLine;
    if (depth > limits.nesting) refuseNesting(file, line);
    const inner = (value: unknown, key: string | number): Tree =>
      convert(value, lines?.inside.get(key), line, depth + 1);
    if (data instanceof Date)
      return refuseAt(`${file}:${line}`, "an interface holds no dates. Put this one in quotes.");
    if (Array.isArray(data)) return { kind: "list", items: data.map(inner), line };
    if (!isMapping(data)) return { kind: "scalar", value: data as Scalar, line };
    const entries = Object.entries(data).map(([key, item]) => {
      const value = inner(item, key);
      return { key, value, line: value.line };
    });
    return { kind: "mapping", entries, line };
  };
  return convert(parsed(text, file), tomlLines(text), 1, 0);
}
