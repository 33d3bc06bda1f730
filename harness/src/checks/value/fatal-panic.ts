import { classOf } from "../../model/reach.js";
import { callsOf } from "../../model/scenario.js";
import { distinct } from "../../support/distinct.js";
import { type Exercise, sizeOf } from "../ownership/measure.js";
import { type Probe, callsAlone, largestScenario } from "../probe.js";

export const ofFatalPanic = "a panic that must stop the process";

/** Each costs a process. Among more signatures than this, those of one form share a probe. */
const mostSignatures = 32;

function probeOf(source: Exercise): { form: string; probe: Probe }[] {
  const [drawn] = callsOf(source.scenario);
  const signature = source.api.signatures[drawn?.signature ?? -1];
  if (drawn === undefined || signature === undefined || signature.throws || sizeOf(source) > largestScenario) return [];
  const { signature: place, args } = drawn;
  const probe: Probe = {
    ...{ check: "value", topic: ofFatalPanic, source, rewrite: (line) => [line] },
    scenario: callsAlone([{ signature: place, args, invocations: [], reply: { kind: "panic", message: "a panic" } }]),
    judge({ expectations: [{ step = 0 } = {}] }, { consumer, library }) {
      const hasPanicked = library.get(step)?.some((line) => line.startsWith("args"));
      if (!hasPanicked || !consumer.get(step)?.some((line) => /^ok\b/.test(line))) return undefined;
      return {
        ...{ blame: "subject", check: "value", symptom: `${ofFatalPanic} is ignored` },
        title: "a panic in a function that cannot throw arrives as a result",
        detail: "The bindings are documented to stop the process then. The call returned as if nothing had happened.",
        isThere: ({ expectations: [first] }) => `grep '^${first?.step} ok' run/consumer.trace`,
      };
    },
  };
  const { async, owner, returns } = signature;
  return [{ form: [async, owner?.kind, owner?.role, returns && classOf(source.api, returns)].join(), probe }];
}

/** Calls that panic where the bindings can only end the process. Any end but a result is right. */
export function fatalPanicProbes(exercises: readonly Exercise[], isEachAsked: boolean): Probe[] {
  const each = distinct(exercises.flatMap(probeOf), ({ probe }) => String(probe.source.member));
  const chosen = isEachAsked || each.length <= mostSignatures ? each : distinct(each, ({ form }) => form);
  return chosen.map(({ probe }) => probe);
}
