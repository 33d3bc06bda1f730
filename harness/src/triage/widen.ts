import type { Interface } from "../model/interface.js";
import { withImplied, withoutImplied } from "../shrink/families.js";
import { interfaceTraits, matches, plainTrait, traitsOf, valueTrait } from "../shrink/traits.js";
import { isOfScenario } from "../shrink/triggers/derived.js";
import { isWrittenTrait } from "../shrink/written-text.js";
import { distinct } from "../support/distinct.js";
import type { ConfirmedFinding } from "./confirmed-finding.js";
import type { Failure } from "./failure.js";
import type { Passes } from "./passes.js";

/** A wider trigger is believed when so many more signatures fail with it, and they are this share of those that it adds. */
const leastFailing = 2;
const leastShare = 0.8;
/** A fault that so many unrelated values set off does not depend on the value. */
const unrelatedValues = 3;

export function shapeOf(pattern: readonly string[]): string[] {
  return pattern.filter((trait) => !isOfScenario(trait));
}

/** What is particular to a pattern, and so is never given up: its names and texts, and its odd values and steps. */
export function particularsOf(pattern: readonly string[]): string[] {
  const isUsual = (trait: string): boolean =>
    plainTrait.test(trait) || /^(reply error|(list|map) length >= 2)$/.test(trait);
  const isWord = (trait: string): boolean => /^(name|awkward) /.test(trait) || isWrittenTrait(trait);
  return pattern.filter((trait) => (isOfScenario(trait) && !isUsual(trait)) || isWord(trait));
}

/** The narrowest pattern that takes in this one and the failure, if there is one that keeps its particulars. */
export function commonPattern(pattern: readonly string[], { trial }: Failure): string[] | undefined {
  const traits = traitsOf(trial, trial.scenarios[0]);
  const particulars = particularsOf(pattern);
  if (particulars.some((trait) => !trait.startsWith("text ") && !traits.has(trait))) return undefined;
  const common = [...withImplied(pattern)].filter((trait) => traits.has(trait) || particulars.includes(trait));
  // That a type stands somewhere, going either way, is what any large signature has by chance.
  return shapeOf(common).some((trait) => !trait.startsWith("has ")) ? withoutImplied(common) : undefined;
}

function has(api: Interface, pattern: readonly string[]): boolean {
  return matches(shapeOf(pattern), interfaceTraits(api));
}

function isBeyond(api: Interface, { patterns }: ConfirmedFinding): boolean {
  return !patterns.some((pattern) => has(api, pattern));
}

function withoutOddValues(finding: ConfirmedFinding): string[] | undefined {
  const plain = finding.patterns.map((pattern) =>
    pattern.filter((trait) => !valueTrait.test(trait) || plainTrait.test(trait)),
  );
  return plain.find((one) => plain.filter((other) => other.join() === one.join()).length >= unrelatedValues);
}

/** The patterns that take in one of the finding's and some of these failures, each with how many signatures it adds. */
function widerPatterns(
  finding: ConfirmedFinding,
  failures: readonly Failure[],
): { pattern: string[]; failing: number }[] {
  const beyond = failures.filter(({ trial }) => isBeyond(trial.api, finding));
  const others = [...new Map(beyond.map((each) => [each.source.api, each])).values()];
  const patterns = others.flatMap((failure) => finding.patterns.map((pattern) => commonPattern(pattern, failure)));
  return distinct(patterns.filter((pattern) => pattern !== undefined))
    .map((pattern) => ({ pattern, failing: others.filter(({ trial }) => has(trial.api, pattern)).length }))
    .sort((a, b) => b.failing - a.failing || b.pattern.length - a.pattern.length);
}

/**
 * One fault often strikes a whole family of types, and each would cost a search. So a new finding's trigger is widened
 * to take in failures of its kind: those that fail in the very same place of the generated code, and others as far as
 * the signatures that passed allow. Removal still has to bear it out. Returns whether it was.
 */
export function widen(finding: ConfirmedFinding, failures: readonly Failure[], passes: Passes): boolean {
  const anyValue = withoutOddValues(finding);
  if (anyValue && finding.addPattern(anyValue)) return true;
  const { hint, symptom, check } = finding.fault;
  const inOnePlace = failures.filter(({ fault }) => hint !== undefined && fault.hint === hint);
  const before = finding.patterns.length;
  while (widerPatterns(finding, inOnePlace).some(({ pattern }) => finding.addPattern(pattern)));
  if (finding.patterns.length > before) return true;
  const isSupported = ({ pattern, failing }: { pattern: string[]; failing: number }): boolean => {
    const passing = passes.having(pattern, check).filter((api) => isBeyond(api, finding)).length;
    return failing >= leastFailing && failing >= leastShare * (failing + passing);
  };
  const alike = failures.filter(({ fault }) => fault.symptom === symptom);
  return widerPatterns(finding, alike).some((wider) => isSupported(wider) && finding.addPattern(wider.pattern));
}
