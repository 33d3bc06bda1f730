import type { Trigger } from "../../model/cause.js";
import type { Trial } from "../../model/trial.js";

/** A cause that any of several things sets off. */
export function anyOf(...triggers: readonly Trigger[]): Trigger {
  function* without(trial: Trial, language: string, [first, ...rest]: readonly Trigger[]): Iterable<Trial> {
    if (first === undefined) return yield trial;
    for (const each of first.isIn(trial, language) ? first.takenOut(trial, language) : [trial])
      yield* without(each, language, rest);
  }
  return {
    isIn: (trial, language) => triggers.some((each) => each.isIn(trial, language)),
    takenOut: (trial, language) => without(trial, language, triggers),
  };
}
