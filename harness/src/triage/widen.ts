import type { Interface } from "../model/interface.js";
import { withImplied, withoutImplied } from "../shrink/families.js";
import { interfaceTraits, matches, plainTrait, traitsOf, valueTrait } from "../shrink/traits.js";
import { isOfScenario } from "../shrink/triggers/derived.js";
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

/** What is particular to a pattern, and so is never given up: its names, and its odd values and steps. */
export function particularsOf(pattern: readonly string[]): string[] {
  const isUsual = (trait: string): boolean =>
    plainTrait.test(trait) || /^(reply error|(list|map) length >= 2)$/.test(trait);
  return pattern.filter((trait) => (isOfScenario(trait) && !isUsual(trait)) || /^(name|awkward) /.test(trait));
}

/** The narrowest pattern that takes in this one and the failure, if there is one that keeps its particulars. */
export function commonPattern(pattern: readonly string[], { trial }: Failure): string[] | undefined {
  const traits = traitsOf(trial, trial.scenarios[0]);
  const particulars = particularsOf(pattern);
  if (particulars.some((trait) => !trait.startsWith("text ") && !traits.has(trait))) return undefined;
  const common = [...withImplied(pattern)].filter((trait) => traits.has(trait) || particulars.includes(trait));
  return shapeOf(common).length > 0 ? withoutImplied(common) : undefined;
}

function withoutOddValues(finding: ConfirmedFinding): string[] | undefined {
  const plain = finding.patterns.map((pattern) =>
    pattern.filter((trait) => !valueTrait.test(trait) || plainTrait.test(trait)),
  );
  return plain.find((one) => plain.filter((other) => other.join() === one.join()).length >= unrelatedValues);
}

/**
 * One fault often strikes a whole family of types, and each would cost a search. So a new finding's trigger is widened
 * to take in failures with its symptom, as far as the signatures that passed allow. Removal still has to bear it out.
 * Returns whether it was.
 */
export function widen(finding: ConfirmedFinding, failures: readonly Failure[], passes: Passes): boolean {
  const anyValue = withoutOddValues(finding);
  if (anyValue && finding.addPattern(anyValue)) return true;
  const has = (api: Interface, pattern: readonly string[]): boolean => matches(shapeOf(pattern), interfaceTraits(api));
  const isBeyond = (api: Interface): boolean => !finding.patterns.some((pattern) => has(api, pattern));
  const beyond = new Map(failures.filter(({ trial }) => isBeyond(trial.api)).map((each) => [each.source.api, each]));
  const others = [...beyond.values()];
  const candidates = new Map(
    others
      .flatMap((failure) => finding.patterns.map((pattern) => commonPattern(pattern, failure)))
      .flatMap((pattern) => (pattern ? [[pattern.join(), pattern] as const] : [])),
  );
  const supported = [...candidates.values()].flatMap((pattern) => {
    const failing = others.filter(({ trial }) => has(trial.api, pattern)).length;
    const passing = passes.having(pattern, finding.base.check).filter(isBeyond).length;
    return failing >= leastFailing && failing >= leastShare * (failing + passing) ? [{ pattern, failing }] : [];
  });
  return supported.sort((a, b) => b.failing - a.failing).some(({ pattern }) => finding.addPattern(pattern));
}
