import { serialsIn } from "../../model/features.js";
import { type Call, replyValues } from "../../model/scenario.js";
import type { ScriptSection } from "../../protocol/script.js";
import type { Traces } from "../../protocol/traces.js";
import { type Observed, type Probe, callsAlone, ending } from "../probe.js";
import type { Exercise } from "./measure.js";

const topic = "leak of an object";

/** The objects of which the consumer has just one wrapper after the call. */
function heldOnce({ args, reply }: Call): { passed: number[]; returned: number[] } {
  const [passed, returned] = [new Set(serialsIn(args, "object")), serialsIn(replyValues(reply), "object")];
  return {
    passed: [...passed].filter((serial) => !returned.includes(serial)),
    returned: returned.filter(
      (serial) => !passed.has(serial) && returned.indexOf(serial) === returned.lastIndexOf(serial),
    ),
  };
}

function lingering(
  serials: readonly number[],
  section: ScriptSection,
  { objects }: Traces,
  verdict: Pick<Observed, "symptom" | "title" | "detail">,
): Observed | undefined {
  const within = objects.filter(({ step }) => step >= section.first && step < section.end);
  const count = (kind: string, serial: number): number =>
    within.filter((event) => event.kind === kind && event.serial === section.handles.object(serial)).length;
  const left = serials.find((serial) => count("new", serial) > count("drop", serial));
  if (left === undefined) return undefined;
  return {
    ...{ blame: "subject", check: "ownership", ...verdict },
    isThere: ({ end, handles }) =>
      `grep '^${end} step' run/library.trace && ! sed '/^${end} step/q' run/library.trace | grep ' drop ${handles.object(left)}$'`,
  };
}

/** The consumer closes each object after the call, and keeps its wrapper. So no collector can do the work for it. */
export function closeProbe(source: Exercise, call: Call): Probe | undefined {
  const { passed, returned } = heldOnce(call);
  const serials = [...passed, ...returned];
  if (serials.length === 0) return undefined;
  return {
    ...{ check: "ownership", topic, source, scenario: callsAlone([call]) },
    rewrite: ending("call", (handles) => serials.map((serial) => `close ${handles.object(serial)}`)),
    judge: (section, traces, wrong) =>
      wrong.size > 0
        ? undefined
        : lingering(serials, section, traces, {
            symptom: `${topic} that was released`,
            title: "an explicit release does not free the object",
            detail:
              "The consumer released its only wrapper, with no call under way, and Rust's destructor did not run.",
          }),
  };
}

/** A record that has a release of its own must release the objects in it. */
export function disposeProbe(source: Exercise, call: Call): Probe | undefined {
  const { returned } = heldOnce(call);
  if (returned.length === 0 || call.reply.kind !== "return") return undefined;
  return {
    ...{ check: "ownership", topic, source, scenario: callsAlone([call]) },
    rewrite: ending("keep", () => ["dispose"]),
    judge: (section, traces, wrong) =>
      wrong.size > 0 || !traces.consumer.get(section.end - 1)?.includes("disposed")
        ? undefined
        : lingering(returned, section, traces, {
            symptom: `${topic} in a released record`,
            title: "a record's own release skips an object in it",
            detail: "The consumer released the record that it was returned, and Rust's destructor did not run.",
          }),
  };
}

export const ofRelease = topic;
