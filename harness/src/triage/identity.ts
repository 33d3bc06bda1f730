import type { Testbed } from "../checks/world.js";
import type { Fault } from "../model/fault.js";
import { interfaceText } from "../model/file/write.js";
import { folded, neutralised } from "../model/neutral-names.js";
import { type Awkward, type Trial, isText } from "../model/trial.js";
import { lastingSymptom } from "../shrink/traits.js";
import { keywords } from "../subjects/rust/syntax.js";
import { digest } from "../support/digest.js";

/** What is awkward in the very spelling of names, if anything is. A generator mishandles all of a kind in one place. */
export function spellingKind({ position, words }: Awkward): string | undefined {
  const [word = ""] = words;
  if (isText(position)) return undefined;
  if (words.length > 1) return "two names that collide";
  if (/^_+$/.test(word)) return "a name of underscores alone";
  if (/^_+\d/.test(word)) return "a name with a digit after its leading underscores";
  return /[^\w]/.test(word) ? "a name with letters beyond ASCII" : undefined;
}

function kindOf(awkward: Awkward, reserved: readonly string[]): string {
  const [word = ""] = awkward.words;
  if (isText(awkward.position)) return "text that is not escaped";
  const spelling = spellingKind(awkward);
  if (spelling !== undefined) return spelling;
  if (reserved.some((each) => folded(each) === folded(word))) return "a name that the language reserves";
  return "a name that is taken";
}

/** A fault that comes before any one language belongs to all of them. */
export function languageOf(testbed: Testbed, fault: Fault): string {
  return fault.stage === "library" || fault.stage === "accept" ? "all" : testbed.language;
}

function awkwardCause(testbed: Testbed, fault: Fault, awkward: Awkward): string {
  const reserved = languageOf(testbed, fault) === "all" ? [...keywords] : (testbed.lane?.consumer.reserved ?? []);
  return `${kindOf(awkward, reserved)}, as ${awkward.position.replace("-", " ")}`;
}

export function titleOf(testbed: Testbed, { awkward }: Trial, fault: Fault): string {
  const title = fault.readsFreed ? `use after free: ${fault.title}` : fault.title;
  return awkward ? `${awkwardCause(testbed, fault, awkward)}: ${title}` : title;
}

export function caseText(trial: Trial): string {
  return interfaceText(neutralised(trial.api, () => false));
}

/**
 * The same under every seed and version. It comes from the symptom and the shrunk interface; or, for awkward words,
 * from their kind and position, so that a hundred keywords give one finding.
 */
export function idOf(testbed: Testbed, trial: Trial, fault: Fault, salt = ""): string {
  const cause = trial.awkward
    ? [awkwardCause(testbed, fault, trial.awkward)]
    : [lastingSymptom(trial, fault), caseText(trial)];
  return digest(testbed.subject.name, languageOf(testbed, fault), fault.check, ...cause, salt).slice(0, 8);
}
