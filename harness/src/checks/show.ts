import type { Interface } from "../model/interface.js";
import { type Passage, Script } from "../protocol/script.js";
import { present } from "../support/errors.js";
import type { Fault } from "./fault.js";
import type { Exercise } from "./ownership/leaks.js";
import type { Misuse } from "./ownership/misuse.js";
import type { Mismatch } from "./value/judge.js";

/** An exercise, and where it stands in a script. */
export interface Placed {
  readonly exercise: Exercise;
  readonly passage: Passage;
}

type Show = NonNullable<Fault["show"]>;

/** The scenarios in a script of their own, as a case folder has them. */
function alone(api: Interface, all: readonly Placed[], errorMessages = false): { script: Script; passage: Passage } {
  const script = new Script(errorMessages);
  const [passage] = all.map(({ exercise }) => script.add(api, exercise.scenario));
  script.mark(true);
  return { script, passage: present(passage, "a scenario") };
}

export function showMismatch({ expectation }: Mismatch, placed: Placed, errorMessages: boolean): Show {
  return (api) => {
    const { script, passage } = alone(api, [placed], errorMessages);
    if (expectation === undefined) {
      const surplus = `awk '/ stray/ || $2 == "fail" || seen[FILENAME, $0]++ { print; found = 1 } END { exit found }'`;
      return { files: script.files(), script: `consume\n${surplus} run/consumer.trace run/library.trace` };
    }
    const step = expectation.step - placed.passage.first + passage.first;
    const own = passage.expectations.find((each) => each.step === step && each.direction === expectation.direction);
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

export function showMisuse(misuse: Misuse, placed: Placed): Show {
  return (api) => {
    const { script, passage } = alone(api, [placed]);
    const test = misuse.isThere(misuse.step - placed.passage.first + passage.first);
    return { files: script.files(), script: `consume || true\nif ${test}; then exit 1; fi` };
  };
}

/** Fails as long as the consumer does not reach the script's last mark. */
export function showSurvival(script: Script): ReturnType<Show> {
  return { files: script.files(), script: `consume\ngrep -q '^${script.last} ledger' run/library.trace` };
}

export function showDeath(all: readonly Placed[]): Show {
  return (api) => showSurvival(alone(api, all).script);
}
