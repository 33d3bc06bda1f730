import type { Fault } from "../model/fault.js";
import type { Trial } from "../model/trial.js";
import { sizeOf } from "../shrink/size.js";

/** Enough for a fault that comes and goes not to pass for one that has gone. */
export const repeats = 6;
const shortValues = 2000;

/** Whether more calls cost next to nothing. A leak is measured by repeating already. */
export function isCheapToRepeat(trial: Trial, { check, stage }: Fault): boolean {
  return check === "value" && stage === "inspect" && sizeOf(trial)[2] < shortValues;
}

/** The trial with its calls made several times over, where that is cheap. */
export function repeated(trial: Trial, fault: Fault): Trial {
  const times = isCheapToRepeat(trial, fault) ? repeats : 1;
  return { ...trial, scenarios: Array.from({ length: times }, () => trial.scenarios).flat() };
}
