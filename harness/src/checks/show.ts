import type { Fault } from "../model/fault.js";
import type { Interface } from "../model/interface.js";
import { replyValues } from "../model/scenario.js";
import { type Value, childrenOf } from "../model/value.js";
import { type Expectation, Script, type ScriptSection } from "../protocol/script.js";
import { present } from "../support/errors.js";
import type { Exercise } from "./ownership/measure.js";
import type { Misuse } from "./ownership/misuse.js";
import type { Mismatch } from "./value/judge.js";

/** An exercise, and where it stands in a script. */
export interface ScriptedExercise {
  readonly exercise: Exercise;
  readonly section: ScriptSection;
}

type Show = NonNullable<Fault["show"]>;

/** The scenarios in a script of their own, as a case folder has them. */
function alone(
  api: Interface,
  all: readonly ScriptedExercise[],
  errorMessages = false,
): { script: Script; section: ScriptSection } {
  const script = new Script(errorMessages);
  const [section] = all.map(({ exercise }) => script.add(api, exercise.scenario));
  script.mark(true);
  return { script, section: present(section, "a scenario") };
}

function hasOpenOrder(value: Value): boolean {
  return (value.kind === "map" && value.entries.length > 1) || childrenOf(value).some(hasOpenOrder);
}

/**
 * A line for `consumers/case/judge.pl`. A traced line fits it `exactly`; or with its tokens in any order, for a map; or
 * with the message `within` other words, as that of a panic or of an exception in a callback may be.
 */
function wanted(expectation: Expectation, { longs }: Script): string {
  const { direction, step, inCallback, kind } = expectation;
  const text = longs.spelt(expectation.text);
  const values = kind === "arguments" ? expectation.values : kind === "reply" ? replyValues(expectation.reply) : [];
  const isWrapped = text.startsWith("panic ") || (inCallback && text.startsWith("fail "));
  const how = isWrapped ? "within" : values.some(hasOpenOrder) ? "unordered" : "exactly";
  return `${direction === "to-rust" ? "library" : "consumer"} ${step} ${how} ${text}\n`;
}

export function showMismatch(mismatch: Mismatch, placed: ScriptedExercise, errorMessages: boolean): Show {
  const { expectation, derails, readsFreed } = mismatch;
  return (api) => {
    const { script, section } = alone(api, [placed], errorMessages);
    if (expectation === undefined) {
      const surplus = `awk '/ stray/ || $2 == "fail" || seen[FILENAME, $0]++ { print; found = 1 } END { exit !found }'`;
      return { files: script.files(), script: shownIf(`${surplus} run/consumer.trace run/library.trace`) };
    }
    const step = expectation.step - placed.section.first + section.first;
    const own = section.expectations.filter((each) => each.step === step && each.direction === expectation.direction);
    const lines = expectation.text === "dropped" ? [{ ...expectation, step }] : own;
    if (derails || readsFreed) return showHarm(script, [...new Set([...section.expectations, ...lines])]);
    return {
      files: { ...script.files(), wanted: lines.map((each) => wanted(each, script)).join("") },
      script: "consume\njudge value",
    };
  };
}

/** For a fault that a shell test finds in the traces. */
export function shownIf(test: string): string {
  return `consume\nif ${test}; then reproduced; fi`;
}

export function showMisuse(misuse: Misuse, placed: ScriptedExercise): Show {
  return (api) => {
    const { script, section } = alone(api, [placed]);
    return {
      files: script.files(),
      script: shownIf(misuse.isThere(misuse.step - placed.section.first + section.first)),
    };
  };
}

/**
 * What a stray call does depends on how memory happens to lie. Where one process crashes, another survives with a wrong
 * value or a fault in the ledger, so each of these is the fault.
 */
export function showHarm(script: Script, expectations: readonly Expectation[] = []): ReturnType<Show> {
  return {
    files: { ...script.files(), wanted: expectations.map((each) => wanted(each, script)).join("") },
    script: `consume\njudge harm ${script.last}\n[ "$ended" = 0 ] || reproduced`,
  };
}

export function showDeath(all: readonly ScriptedExercise[]): Show {
  return (api) => {
    const { script, section } = alone(api, all);
    return showHarm(script, all.length === 1 ? section.expectations : []);
  };
}
