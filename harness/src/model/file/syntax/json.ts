import jsonc, { type Node, type ParseError } from "jsonc-parser";
import { present } from "../../../support/errors.js";
import { limits } from "../limits.js";
import { lineFinder } from "../place.js";
import { refuseSyntax } from "./invalid.js";
import { type Scalar, type Tree, mapping, refuseNesting } from "./tree.js";

/** Comments and trailing commas are allowed. Integers are read from their digits, so that 64 bits stay exact. */
export function jsonTree(text: string, file: string): Tree {
  const lineAt = lineFinder(text);
  const options = { allowTrailingComma: true, allowEmptyContent: true };
  let depth = 0;
  const enter = (offset: number): void => void (++depth > limits.nesting && refuseNesting(file, lineAt(offset)));
  const leave = (): void => void depth--;
  const onError = (code: ParseError["error"], offset: number): never => {
    const cause = jsonc
      .printParseErrorCode(code)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    return refuseSyntax(
      text,
      file,
      lineAt(offset),
      `this is not valid JSON: ${cause}. Check the quotes, commas and brackets.`,
    );
  };
  jsonc.visit(
    text,
    { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError },
    options,
  );

  const convert = (node: Node): Tree => {
    const line = lineAt(node.offset);
    const children = node.children ?? [];
    if (node.type === "array") return { kind: "list", items: children.map(convert), line };
    if (node.type === "object") {
      const entries = children.map(({ children: [key, value] = [], offset }) => ({
        key: String(key?.value),
        line: lineAt(offset),
        value: convert(present(value, "a JSON property's value")),
      }));
      return mapping(entries, file, line);
    }
    const source = text.slice(node.offset, node.offset + node.length);
    return { kind: "scalar", value: /^-?[1-9]\d{0,40}$/.test(source) ? BigInt(source) : (node.value as Scalar), line };
  };
  const root = jsonc.parseTree(text, [], options);
  return root ? convert(root) : { kind: "scalar", value: null, line: 1 };
}
