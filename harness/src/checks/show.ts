import type { Fault } from "../model/fault.js";
import type { Interface } from "../model/interface.js";
import { Script, type ScriptSection } from "../protocol/script.js";
import { present } from "../support/errors.js";
import type { Exercise } from "./ownership/leaks.js";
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

export function showMismatch({ expectation }: Mismatch, placed: ScriptedExercise, errorMessages: boolean): Show {
  return (api) => {
    const { script, section } = alone(api, [placed], errorMessages);
    if (expectation === undefined) {
      const surplus = `awk '/ stray/ || $2 == "fail" || seen[FILENAME, $0]++ { print; found = 1 } END { exit found }'`;
      return { files: script.files(), script: `consume\n${surplus} run/consumer.trace run/library.trace` };
    }
    const step = expectation.step - placed.section.first + section.first;
    const own = section.expectations.find((each) => each.step === step && each.direction === expectation.direction);
    const text = expectation.text === "dropped" ? expectation.text : present(own, "an expectation").text;
    const trace = `run/${expectation.direction === "to-rust" ? "library" : "consumer"}.trace`;
    // The message of a panic, or of an exception in a callback, may have words round it.
    const loose = text.startsWith("panic ") || (expectation.inCallback && text.startsWith("fail "));
    const test = loose
      ? `grep -q '^${step} fail x.*${text.split(" x")[1]}' ${trace}`
      : `grep -qxFf run/wanted ${trace}`;
    const lines = [
      "consume",
      `echo "wanted: $(cut -c -200 run/wanted)"`,
      `echo "traced: $(grep '^${step} ' ${trace} | grep -v ' step$' | cut -c -200)"`,
      test,
    ];
    return { files: { ...script.files(), wanted: `${step} ${text}\n` }, script: lines.join("\n") };
  };
}

export function showMisuse(misuse: Misuse, placed: ScriptedExercise): Show {
  return (api) => {
    const { script, section } = alone(api, [placed]);
    const test = misuse.isThere(misuse.step - placed.section.first + section.first);
    return { files: script.files(), script: `consume || true\nif ${test}; then exit 1; fi` };
  };
}

/** Fails as long as the consumer does not reach the script's last mark. */
export function showSurvival(script: Script): ReturnType<Show> {
  return { files: script.files(), script: `consume\ngrep -q '^${script.last} ledger' run/library.trace` };
}

export function showDeath(all: readonly ScriptedExercise[]): Show {
  return (api) => showSurvival(alone(api, all).script);
}
