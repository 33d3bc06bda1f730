import type { Interface } from "../../model/interface.js";
import { type LeafKind, type Type, isLeaf } from "../../model/type.js";
import { type Code, indent } from "../../support/code.js";
import type { GoStyle } from "./style.js";

export interface Context {
  readonly api: Interface;
  readonly whole: Interface;
  readonly style: GoStyle;
  readonly timed?: true;
}

/** A block, indented as gofmt would. */
export function braces(head: string, body: Code, tail = ""): Code {
  return [`${head} {`, indent(body, "\t"), `}${tail}`];
}

export function switchOn(subject: string, arms: readonly (readonly [label: string, body: Code])[]): Code {
  return [`switch ${subject} {`, arms.map(([label, body]) => [`${label}:`, indent(body, "\t")]), "}"];
}

function leafType(kind: LeafKind): string {
  if (kind === "bytes") return "[]byte";
  return kind.replace(/^i/, "int").replace(/^u/, "uint").replace(/^f/, "float");
}

export function goType(type: Type, context: Context): string {
  if (isLeaf(type)) return context.style.carriers?.[type.kind]?.type ?? leafType(type.kind);
  switch (type.kind) {
    case "optional":
      return `${context.style.isNilable(type.inner, context.api) ? "" : "*"}${goType(type.inner, context)}`;
    case "list":
    case "iterator":
      return `[]${goType(type.item, context)}`;
    case "map":
      return `map[${goType(type.key, context)}]${goType(type.value, context)}`;
    case "record":
    case "enum":
    case "object":
    case "callback":
      return context.style.type(type.kind, type.name);
  }
}
