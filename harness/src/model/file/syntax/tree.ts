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

export function refuseExpansion(file: string, line: number, unit: "values" | "characters"): never {
  return refuseAt(
    `${file}:${line}`,
    `the file expands to more than ${limits[unit]} ${unit}. Use fewer aliases, or split it.`,
  );
}

export function mapping(entries: readonly Entry[], file: string, line: number): Tree {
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

/** `name: null` and `doc: 1.10` are text, and `async: yes` is true, as they are for the YAML readers of Rust. */
function meaning({ value, bare }: Tree & { kind: "scalar" }, key: string): Scalar {
  if (bare !== undefined && bare !== "") {
    if (requiredText.has(key) || (optionalText.has(key) && value !== null)) return bare;
    if (flags.has(key) && /^(y|yes|on|n|no|off)$/i.test(bare)) return /^(y|on)/i.test(bare);
  }
  return typeof value === "bigint" ? Number(value) : value;
}

type Size = Record<"values" | "characters" | "depth", number>;

/** Measures the tree as if its aliases were expanded, without expanding them. */
function requireWithinLimits(root: Tree, file: string): void {
  const sizes = new Map<Tree, Size>();
  const measure = (tree: Tree, level: number): Size => {
    if (level + (sizes.get(tree)?.depth ?? 0) > limits.nesting) refuseNesting(file, tree.line);
    if (tree.kind === "scalar") return { values: 1, characters: (tree.bare ?? String(tree.value)).length, depth: 0 };
    const known = sizes.get(tree);
    if (known) return known;
    const size = { values: 1, characters: 0, depth: 0 };
    for (const child of tree.kind === "list" ? tree.items : tree.entries.map(({ value }) => value)) {
      const inner = measure(child, level + 1);
      size.depth = Math.max(size.depth, inner.depth + 1);
      for (const unit of ["values", "characters"] as const) {
        size[unit] += inner[unit];
        if (size[unit] > limits[unit]) refuseExpansion(file, tree.line, unit);
      }
    }
    sizes.set(tree, size);
    return size;
  };
  measure(root, 0);
}

/** Plain data with its places recorded. Integers are bigints under `default`, and numbers elsewhere. */
export function dataOf(root: Tree, file: string): unknown {
  requireWithinLimits(root, file);
  const convert = (tree: Tree, key: string): unknown => {
    if (tree.kind === "scalar") return key === "default" ? tree.value : meaning(tree, key);
    if (tree.kind === "list") {
      const entries = new Map(tree.items.map((item, at) => [at, item.line]));
      const items = tree.items.map((item) => convert(item, key));
      return placed(items, { file, line: tree.line, entries });
    }
    // With no prototype, `__proto__` and `constructor` are keys like any other.
    const data = Object.create(null) as Record<string, unknown>;
    for (const entry of tree.entries) {
      data[entry.key] = convert(entry.value, key === "default" ? key : entry.key);
    }
    return placed(data, { file, line: tree.line, entries: new Map(tree.entries.map((each) => [each.key, each.line])) });
  };
  return convert(root, "");
}

export function isMapping(data: unknown): data is Readonly<Record<string, unknown>> {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
