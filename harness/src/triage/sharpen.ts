import type { Testbed } from "../checks/world.js";
import type { Case } from "../model/fault.js";
import { typeTrait } from "../shrink/families.js";
import { brokenShape, interfaceTraits, lastingSymptom, patternOf } from "../shrink/traits.js";
import { types } from "../shrink/triggers/shapes.js";
import { experiment, noOrigin } from "./experiment.js";
import { aimAt } from "./reduce.js";
import { withoutTriggers } from "./removal.js";
import { repeated } from "./repeated.js";

const numbers = types(({ type }) => (type.kind === "i32" ? { ...type, kind: "string" } : undefined));

/** The traits of a shrunk case that its fault needs. Where no call can be made, its values are not among them. */
export function patternFor({ trial, fault }: Case): string[] {
  const endsEveryRun = fault.fatal === true && fault.scenario === undefined;
  return patternOf(
    trial,
    fault,
    fault.stage !== "inspect" || endsEveryRun || lastingSymptom(trial, fault) === brokenShape,
  );
}

/**
 * Shrinking puts an `i32` wherever any type will do, so a pattern leaves it out. If the case passes with a string in its
 * place, then not any type will do, and the pattern says that it takes a scalar.
 */
export async function sharpPattern(testbed: Testbed, shrunk: Case): Promise<string[]> {
  const { trial, fault } = shrunk;
  const pattern = patternFor(shrunk);
  const isHeld = !trial.awkward && !pattern.includes("has i32") && pattern.some((trait) => typeTrait(trait));
  const edited = isHeld && numbers.isIn(trial, testbed.language) && withoutTriggers(trial, [numbers], testbed);
  if (!edited) return pattern;
  const other = repeated(edited, fault);
  const shown = (await experiment(testbed, [other], { ...aimAt(fault), trustsCrate: true }, noOrigin)).get(other);
  if (shown?.every(({ predicted, blame }) => predicted !== undefined || blame === "note") !== true) return pattern;
  const held = [...interfaceTraits(trial.api)].filter((trait) => /^i32 in (?!a container)/.test(trait));
  return [...pattern, ...held.map((trait) => trait.replace("i32", "scalar"))].sort();
}
