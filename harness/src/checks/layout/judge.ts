import type { Batch } from "../../build/batch.js";
import { type Fault, generalised } from "../../model/fault.js";
import { keyOf } from "../../model/interface.js";
import { Comparison, type Difference } from "../../model/layout/compare.js";
import type { Declarations } from "../../model/layout/shape.js";
import { HarnessError } from "../../support/errors.js";
import type { Files } from "../../support/project-files.js";
import { quote } from "../../support/shell.js";
import { complaint, sideBySide } from "./describe.js";
import type { Exports } from "./library.js";
import { mentionedIn, ownersOf } from "./owners.js";

export interface Shown {
  readonly files: Files;
  readonly script: string;
}

/** A header, or a language's bindings. */
export interface Side extends Declarations {
  /** The subject of a sentence: "the header", "Python". */
  readonly name: string;
  /** What it is held against, where that is not "the library". */
  readonly library?: string;
  /** A script that calls `reproduced` as long as the symbol is declared at all. */
  showDeclared(symbol: string): Shown;
  /** A script that calls `reproduced` as long as the declaration has this fault. */
  showDifference(symbol: string, difference: Difference): Shown;
}

export function layoutFault(title: string, detail: string, shown: Shown, symptom = title): Fault {
  return { blame: "subject", check: "layout", stage: "inspect", symptom, title, detail, show: () => shown };
}

export function exportTest(symbol: string): string {
  return `nm -D --defined-only -j lib/libprobe.so | grep -Fxq ${quote(symbol)}`;
}

function missing(side: Side, symbol: string): Fault {
  const { files, script } = side.showDeclared(symbol);
  const shown = { files, script: side.library ? script : `if ${exportTest(symbol)}; then exit 0; fi\n${script}` };
  const title = `${side.name} declares a function that ${side.library ?? "the library"} does not export`;
  return layoutFault(title, symbol, shown);
}

/** A struct or a callback's type is shared by many functions. A function of the runtime is a cause of its own. */
function whereabouts(symbol: string, isOwned: boolean, { within: { library }, path }: Difference): string {
  if (library.kind === "struct") return `, in ${generalised(library.name)}`;
  return isOwned || path.some(({ kind }) => kind === "target") ? "" : `, in ${generalised(symbol)}`;
}

function differing(side: Side, symbol: string, isOwned: boolean, difference: Difference): Fault {
  const detail = sideBySide(symbol, difference, side.name, side.library);
  const { files, script } = side.showDifference(symbol, difference);
  const shown = { files: { ...files, "layouts.txt": `${detail}\n` }, script: `cat run/layouts.txt\n${script}` };
  const title = `${side.name} declares ${complaint(difference, side.library)}`;
  const where = whereabouts(symbol, isOwned, difference);
  const fault = layoutFault(title, detail, shown, title + where);
  // Many shapes may bring in one function of the runtime, and its fault is one cause.
  return where === `, in ${generalised(symbol)}` ? { ...fault, hint: fault.symptom } : fault;
}

/** A probe that has overlooked a declaration must not pass it. */
function requireSeen(side: Side, exports: Exports, members: Batch): void {
  const isDeclared = mentionedIn(side.functions.map(({ symbol }) => symbol));
  const isExported = mentionedIn(exports.keys());
  const unseen = members
    .flatMap(({ api }) => api.signatures.map(keyOf))
    .find((name) => !isDeclared(name) && isExported(name));
  if (unseen !== undefined) throw new HarnessError(`No declaration of ${unseen} was found in ${side.name}.`);
}

/** One fault for each symptom and member. A fault that the subject's runtime has too belongs to no member. */
export function judge(
  side: Side,
  exports: Exports,
  members: Batch,
  isDeliberate?: (difference: Difference) => boolean | undefined,
): Fault[] {
  requireSeen(side, exports, members);
  const comparison = new Comparison(side.structs);
  const faults = side.functions.flatMap(({ symbol, prototype }): Fault[] => {
    const truth = exports.get(symbol);
    if (exports.has(symbol) && !truth) throw new HarnessError(`The library has no debug information for ${symbol}.`);
    const differences = truth && comparison.functions(truth, prototype).filter((each) => !isDeliberate?.(each));
    if (differences?.length === 0) return [];
    const owners = ownersOf(symbol, members);
    const found = differences?.map((each) => differing(side, symbol, owners.length > 0, each)) ?? [
      missing(side, symbol),
    ];
    return owners.length > 0 ? owners.flatMap((member) => found.map((fault) => ({ ...fault, member }))) : found;
  });
  const shared = new Set(faults.filter(({ member }) => member === undefined).map(({ symptom }) => symptom));
  const distinct = new Map<string, Fault>();
  for (const fault of faults) {
    const key = `${fault.member} ${fault.symptom}`;
    if (!distinct.has(key) && (fault.member === undefined || !shared.has(fault.symptom))) distinct.set(key, fault);
  }
  return [...distinct.values()];
}
