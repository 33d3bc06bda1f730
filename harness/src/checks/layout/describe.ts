import type { Difference, Step } from "../../model/layout/compare.js";
import { type Prototype, type Shape, type Struct, leavesOf, shapeText } from "../../model/layout/shape.js";

function stepText(step: Step): string {
  if (step.kind === "parameter") return `parameter ${step.place + 1}`;
  return step.kind === "field" ? `field ${step.name}` : step.kind;
}

function cellText(shape: Shape): string {
  const isTyped = shape.kind === "pointer" && shape.target.kind !== "void";
  return isTyped ? `pointer to ${cellText(shape.target)}` : shapeText(shape);
}

function cellsOf(shape: Prototype | Struct): Map<string, string> {
  if (shape.kind === "function") {
    const params = shape.params.map((param, at) => [`parameter ${at + 1}`, cellText(param)] as const);
    return new Map([["result", cellText(shape.result)], ...params]);
  }
  const fields = leavesOf(shape).map(
    (leaf, at) => [`field ${at + 1}`, `at ${leaf.offset}: ${cellText(leaf.shape)} ${leaf.path.join(".")}`] as const,
  );
  return new Map([
    ["struct", shape.name],
    ["size", `${shape.size}`],
    ["alignment", `${shape.align ?? "?"}`],
    ...fields,
  ]);
}

/** Where the difference is, and both layouts side by side. `side` names the declarer. */
export function sideBySide(symbol: string, { path, within }: Difference, side: string, library = "Rust"): string {
  const [ours, theirs] = [cellsOf(within.library), cellsOf(within.declared)];
  const labels = [...new Set([...ours.keys(), ...theirs.keys()])];
  const rows = [
    ["", library, side],
    ...labels.map((label) => [label, ours.get(label) ?? "-", theirs.get(label) ?? "-"]),
  ];
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))).join("   "));
  return [[symbol, ...path.map(stepText)].join(" → "), ...lines.map((line) => line.trimEnd())].join("\n");
}

/** What is wrong, in words that hold no name of the interface. */
export function complaint({ what, library, declared, path, within }: Difference, other?: string): string {
  const typeText = (shape: Shape): string => (shape.kind === "struct" ? "a struct" : shapeText(shape));
  const last = path.filter(({ kind }) => kind !== "target" && (kind !== "field" || within.library.kind === "struct"));
  const role = `${path.at(-1)?.kind === "target" ? "the target of " : ""}a ${last.at(-1)?.kind ?? "function"}`;
  switch (what) {
    case "count":
      return `${path.length > 0 ? "a callback" : "a function"} with ${other ? `another number of parameters than ${other}` : "the wrong number of parameters"}`;
    case "kind":
    case "width":
    case "sign":
      return `${role} as ${typeText(declared)} where ${other ?? "the library"} has ${typeText(library)}`;
    case "size":
    case "alignment":
      return `a struct with the wrong ${what}`;
    case "fields":
      return "a struct whose fields are not at the library's offsets";
    case "order":
      return "a struct with its fields in the wrong order";
  }
}
