// The lint rule that keeps imports one-way. docs/architecture.md says what each layer holds.
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const source = fileURLToPath(new URL("../harness/src", import.meta.url));

/** The folders of harness/src. Each imports only from those before it. The files beside them are the entry points. */
export const layers = [
  ...["support", "model", "protocol", "draw", "shrink", "runners", "languages", "subjects"],
  ...["build", "checks", "triage", "engine", "report", "commands", "cli"],
];

/**
 * @param {string} path
 * @returns {{ name: string, rank: number }} The rank is -1 for a folder that is no layer.
 */
function layerOf(path) {
  const [name = "", ...rest] = relative(source, path).split(sep);
  return rest.length === 0 ? { name: "the entry points", rank: layers.length } : { name, rank: layers.indexOf(name) };
}

/** @type {import("eslint").Rule.RuleModule} */
export const oneWay = {
  meta: {
    type: "problem",
    schema: [],
    messages: {
      upward: "{{from}} may not import from {{to}}. Move what both need to the earlier layer, or pass it in.",
      unknown: "{{name}} is no layer. Use one, or add it to ci/layers.mjs and docs/architecture.md.",
    },
  },
  create(context) {
    const own = layerOf(context.filename);
    /** @param {import("estree").Literal} node */
    const check = (node) => {
      if (own.rank < 0 || typeof node.value !== "string" || !node.value.startsWith(".")) return;
      const other = layerOf(resolve(dirname(context.filename), node.value));
      if (other.rank < 0) context.report({ node, messageId: "unknown", data: other });
      else if (other.rank > own.rank)
        context.report({ node, messageId: "upward", data: { from: own.name, to: other.name } });
    };
    return {
      Program: (node) => void (own.rank < 0 && context.report({ node, messageId: "unknown", data: own })),
      ":matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression) > Literal.source":
        check,
      "TSImportType > Literal, TSImportType > TSLiteralType > Literal": check,
    };
  },
};
