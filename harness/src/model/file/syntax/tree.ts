import { limits } from "../limits.js";
import { placed, refuseAt } from "../place.js";
import { shown } from "../wording.js";

export interface Entry {
  readonly key: string;
  readonly line: number;
  readonly value: Tree;
}

export type Scalar = string | bigint | number | boolean | null;

/** What YAML, JSON and TOML have in common. An alias shares the tree of its anchor. */
export type Tree = { readonly line: number } & (
  | {
      readonly kind: "scalar";
      readonly value: Scalar;
      /** The spelling of a YAML scalar that has no quotes, whose meaning depends on its key. */
      readonly bare?: string;
    }
  | { readonly kind: "list"; readonly items: readonly Tree[] }
  | { readonly kind: "mapping"; readonly entries: readonly Entry[] }
);

export function refuseNesting(file: string, line: number): never {
  return refuseAt(`${file}:${line}`, `the file nests more than ${limits.nesting} levels deep. Flatten it.`);
}

export function mapping(entries: readonly Entry[], file: string, line: number): Tree & { kind: "mapping" } {
  const lines = new Map<string, number>();
  for (const entry of entries) {
    const first = lines.get(entry.key);
    if (first !== undefined) {
      refuseAt(`${file}:${entry.line}`, `the key ${shown(entry.key)} is already given on line ${first}. Remove one.`);
    }
    lines.set(entry.key, entry.line);
  }
  return { kind: "mapping", entries, line };
}

const requiredText = new Set(["name", "type", "message", "repr", "event_callback", "order", "imports"]);
const optionalText = new Set(["doc", "deprecated", "return", "throws", "version", "since"]);
const flags = new Set(["async", "cancellable", "borrowed", "mutable", "builder"]);

/** `name: null` and `doc: 1.10` are text, and `async: yes` is true, as they are for WeaveFFI. */
function meaning({ value, bare }: Tree & { kind: "scalar" }, key: string): Scalar {
  if (bare !== undefined && bare !== "") {
    if (requiredText.has(key) || (optionalText.has(key) && value !== null)) return bare;
    if (flags.has(key) && /^(y|yes|on|n|no|off)$/i.test(bare)) return /^(y|on)/i.test(bare);
  }
  return typeof value === "bigint" ? Number(value) : value;
}

/** Plain data with its places recorded. Integers are bigints under `default`, and numbers elsewhere. */
export function dataOf(root: Tree, file: string): unknown {
  let values = 0;
  let characters = 0;
  const convert = (tree: Tree, key: string, depth: number): unknown => {
    if (depth > limits.nesting) refuseNesting(file, tree.line);
    if (tree.kind === "scalar" && typeof tree.value === "string") characters += tree.value.length;
    if (++values > limits.values || characters > limits.characters) {
      const limit = values > limits.values ? `${limits.values} values` : `${limits.characters} characters`;
      refuseAt(`${file}:${tree.line}`, `the file expands to more than ${limit}. Use fewer aliases, or split it.`);
    }
    if (tree.kind === "scalar") return key === "default" ? tree.value : meaning(tree, key);
    if (tree.kind === "list") {
      const entries = new Map(tree.items.map((item, at) => [at, item.line]));
      const items = tree.items.map((item) => convert(item, key, depth + 1));
      return placed(items, { file, line: tree.line, entries });
    }
    // With no prototype, `__proto__` and `constructor` are keys like any other.
    const data = Object.create(null) as Record<string, unknown>;
    for (const entry of tree.entries) {
      data[entry.key] = convert(entry.value, key === "default" ? key : entry.key, depth + 1);
    }
    return placed(data, { file, line: tree.line, entries: new Map(tree.entries.map((each) => [each.key, each.line])) });
  };
  return convert(root, "", 0);
}

export function isMapping(data: unknown): data is Readonly<Record<string, unknown>> {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
