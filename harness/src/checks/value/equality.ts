import { isDeepStrictEqual } from "node:util";
import { type Call, callsOf } from "../../model/scenario.js";
import type { Trial } from "../../model/trial.js";
import type { Type } from "../../model/type.js";
import { type Value, childrenOf, floatNumber, floatValue, withChildren } from "../../model/value.js";
import { adapted } from "../../subjects/fit.js";
import type { Exercise } from "../ownership/measure.js";
import { type Observed, type Probe, callsAlone, ending } from "../probe.js";
import type { Offers } from "../world.js";
import { showValue } from "./show-value.js";

export const ofEquality = "equality: ";

/** Of a record's fields, so many are changed in turn. */
const mostFields = 12;

/** A NaN is unlike itself, and two wrappers of one object may be unlike each other. */
function isComparable(value: Value): boolean {
  if (value.kind === "float") return !Number.isNaN(floatNumber(value.width, value.bits));
  return value.kind !== "object" && childrenOf(value).every(isComparable);
}

/** Another value of the same type, if this one shows enough of that type. */
function nudged(value: Value): Value | undefined {
  switch (value.kind) {
    case "integer":
      return { ...value, value: value.value ^ 1n };
    case "float":
      return floatValue(value.width, floatNumber(value.width, value.bits) === 1 ? 2 : 1);
    case "bool":
      return { ...value, value: !value.value };
    case "string":
      return { ...value, value: `${value.value}a` };
    case "bytes":
      return { ...value, value: Uint8Array.of(...value.value, 1) };
    case "map":
      return value.entries.length > 0 ? { ...value, entries: value.entries.slice(1) } : undefined;
    default:
      return oneChanged(value).at(-1);
  }
}

/** The value with one of its parts changed, for each part in turn. */
function oneChanged(value: Value): Value[] {
  const parts = childrenOf(value);
  return parts.flatMap((part, at) => {
    const other = nudged(part);
    return other ? [withChildren(value, parts.with(at, other))] : [];
  });
}

/** Rust returns one value twice, and then values that differ from it in one field. The consumer compares them. */
export function equalityProbe(
  source: Exercise,
  trial: Trial,
  call: Call,
  type: Type,
  offers: Pick<Offers, "promisesEquality" | "limits">,
): Probe | undefined {
  const value = call.reply.kind === "return" ? call.reply.value : undefined;
  if (value === undefined || !isComparable(value)) return undefined;
  const returning = (each: Value): Call => ({ ...call, reply: { kind: "return", value: each } });
  const withinLimits = (each: Value): Value[] =>
    adapted(trial, callsAlone([returning(each)]), offers.limits)
      .flatMap(callsOf)
      .flatMap(({ reply }) => (reply.kind === "return" && reply.value) || []);
  const others = oneChanged(value)
    .slice(0, mostFields)
    .flatMap(withinLimits)
    .filter((other) => !isDeepStrictEqual(other, value));
  const values = [value, value, ...others];
  const shown = (each: Value): string => showValue(source.api, type, each);
  const seen = (blame: Observed["blame"], how: string, detail: string, line: string): Observed => ({
    ...{ blame, check: "value", symptom: ofEquality + how, title: how, detail },
    isThere: ({ end }) => `grep -E '^${end - 1} ${line}' run/consumer.trace`,
  });
  return {
    ...{ check: "value", topic: ofEquality, source, rewrite: ending("keep", () => ["compare"]) },
    scenario: callsAlone(values.map(returning)),
    judge({ first, end }, traces, wrong) {
      if (wrong.has(first) || wrong.has(first + 1)) return undefined;
      const [outcome, twin, ...rest] = traces.consumer.get(end - 1)?.[0]?.split(" ") ?? [];
      const twice = `Rust returned this twice: ${shown(value)}`;
      if (outcome === "fail") return seen("subject", "comparing two results throws", twice, "fail");
      if (twin === "other-hash")
        return seen("subject", "equal results have different hashes", twice, "compared other-hash");
      if (twin === "unequal")
        return seen(
          offers.promisesEquality ? "subject" : "note",
          "results with the same fields are not equal",
          twice,
          "compared unequal",
        );
      const at = rest.findIndex((word, place) => word !== "unequal" && !wrong.has(first + 2 + place));
      const other = others[at];
      const line = `compared( [a-z-]+){${at + 1}} (equal|other-hash)`;
      return (
        other && seen("subject", "results with different fields are equal", `${shown(value)}\n${shown(other)}`, line)
      );
    },
  };
}
