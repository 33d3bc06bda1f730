import { isDeepStrictEqual } from "node:util";
import { Comparison, type Difference } from "../../../model/layout/compare.js";
import { type Prototype, type Shape, type Struct, nothing, sizeOf } from "../../../model/layout/shape.js";
import { folded } from "../../../model/neutral-names.js";
import type { Declaration } from "../../../model/results/declarations.js";
import { complaint, sideBySide } from "../describe.js";
import type { Described } from "../library.js";
import type { Measured } from "./measure.js";

export type HeaderVerdict = Pick<Declaration, "name" | "verdict" | "reason">;

type Pair = readonly [library: Shape, declared: Shape];

/** Notes, by its name, each struct of the header with what the library has in its place. */
function pairUp([library, declared]: Pair, pairs: Map<string, Pair>): void {
  const along = (ours: readonly Shape[], theirs: readonly Shape[]): void => {
    if (ours.length === theirs.length) ours.forEach((each, at) => pairUp([each, theirs[at] ?? each], pairs));
  };
  const [only, other] = library.kind === "struct" ? library.fields : [];
  const isWrapper = only && !other && !(declared.kind === "struct" && declared.fields.length === 1);
  if (isWrapper && sizeOf(only.shape) === sizeOf(library)) return pairUp([only.shape, declared], pairs);
  if (library.kind === "function" && declared.kind === "function")
    along([library.result, ...library.params], [declared.result, ...declared.params]);
  if (library.kind === "pointer" && declared.kind === "pointer") pairUp([library.target, declared.target], pairs);
  if (declared.kind !== "struct" || library.kind === "void" || pairs.has(declared.name)) return;
  pairs.set(declared.name, [library, declared]);
  if (library.kind === "struct")
    along(
      library.fields.toSorted((a, b) => a.offset - b.offset).map(({ shape }) => shape),
      declared.fields.map(({ shape }) => shape),
    );
}

/** For a struct that is reached only through a union or an untyped pointer. */
function namesake(declared: Struct, library: Described): Pair | undefined {
  const fieldsOf = (shape: Shape): string =>
    shape.kind === "struct"
      ? shape.fields
          .map(({ name }) => folded(name))
          .sort()
          .join()
      : "";
  const alike = library.structs(declared.name).filter((each) => fieldsOf(each) === fieldsOf(declared));
  const [only] = alike;
  return only && alike.every((each) => isDeepStrictEqual(each, only)) ? [only, declared] : undefined;
}

/** Holds each function and each struct of a real project's header against its library. */
export function headerVerdicts(
  header: Measured,
  library: Described,
  isDeliberate: (difference: Difference) => boolean | undefined = () => false,
): { functions: HeaderVerdict[]; structs: HeaderVerdict[] } {
  const { exports } = library;
  const comparison = new Comparison();
  const pairs = new Map<string, Pair>();
  const judged = (name: string, differences: readonly Difference[]): HeaderVerdict => {
    const told = differences
      .filter((each) => !isDeliberate(each))
      .map((each) => `The header declares ${complaint(each)}.\n${sideBySide(name, each, "the header")}`);
    return told.length === 0 ? { name, verdict: "passed" } : { name, verdict: "failed", reason: told.join("\n\n") };
  };
  const functions = header.functions.map(({ symbol: name, prototype }): HeaderVerdict => {
    const truth = exports.get(name);
    if (!exports.has(name)) return { name, verdict: "failed", reason: "The library does not export it." };
    if (!truth) return { name, verdict: "not-checked", reason: "The library has no debug information for it." };
    pairUp([truth, prototype], pairs);
    return judged(name, comparison.functions(truth, prototype));
  });
  const structs = header.structs.map((struct): HeaderVerdict => {
    const [name, pair] = [`struct ${struct.name}`, pairs.get(struct.name) ?? namesake(struct, library)];
    const reason = "No function reaches it, and the library has no struct with its name and its fields.";
    if (pair === undefined) return { name, verdict: "not-checked", reason };
    const taking = (shape: Shape): Prototype => ({ kind: "function", params: [shape], result: nothing });
    const differences = comparison.functions(taking(pair[0]), taking(pair[1]));
    return judged(
      name,
      differences.map((each) => ({ ...each, path: each.path.length > 1 ? each.path.slice(1) : each.path })),
    );
  });
  return { functions, structs };
}
