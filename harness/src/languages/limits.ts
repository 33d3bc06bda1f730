import { serialsIn } from "../model/features.js";
import type { Interface } from "../model/interface.js";
import { type Place, placesOf } from "../model/place.js";
import { mapCalls, valuesOf } from "../model/scenario.js";
import { type Type, integerRange, timeOf } from "../model/type.js";
import { mapTypedValues } from "../model/typed-values.js";
import { type Value, floatNumber, quietNaN } from "../model/value.js";
import type { Limit } from "./consumer.js";

function hasNestedOptional(api: Interface): boolean {
  return placesOf(api).some(({ type }) => type.kind === "optional" && type.inner.kind === "optional");
}

/** For languages whose optional is the value or null. What Rust sends is sent as it is, since a generator could wrap it. */
export const flatOptionals: Limit = {
  reason: "An optional is the value or null, so the consumer has no way to pass an absent value inside a present one.",
  adaptScenario(api, scenario) {
    const flattened = (_: Type, value: Value, { direction }: Place): Value =>
      direction === "to-rust" && value.kind === "some" && value.value.kind === "none" ? value.value : value;
    return hasNestedOptional(api) ? mapTypedValues(api, scenario, flattened).scenario : scenario;
  },
};

function isNaNValue(value: Value): value is Extract<Value, { kind: "float" }> {
  return value.kind === "float" && Number.isNaN(floatNumber(value.width, value.bits));
}

/** For languages whose only float is 64 bits wide. */
export const widenedFloats: Limit = {
  reason:
    "An f32 is held as a double, and the processor quiets a signalling NaN as it converts, so none is sent as f32.",
  adapt: (value) => (isNaNValue(value) && value.width === "f32" ? { ...value, bits: value.bits | 0x400000n } : value),
};

/** For languages that promise nothing about the bits of a NaN. */
export const oneNaN: Limit = {
  reason: "The language may change the sign and payload of a NaN, so only the plain quiet NaN is sent.",
  adapt: (value) => (isNaNValue(value) ? { ...value, bits: quietNaN[value.width] } : value),
};

/** For bindings whose objects have no finaliser, and are documented as needing their explicit release. */
export const explicitRelease: Limit = {
  reason: "An object has no finaliser and must be released, so none is left to the collector.",
  adaptScenario: (_, { steps }) => ({
    steps: steps.map((step) => (step.kind === "forget" ? { ...step, kind: "release" } : step)),
    ending: "release",
  }),
};

/** For an `equals` that starts by comparing identities. Rust's `Eq` promises that answer, so it is no fault. */
export const equalToItself: Limit = {
  reason: "An object equals itself without a call into Rust, so each is compared with another.",
  adaptScenario(api, scenario) {
    if (!api.signatures.some(({ standard }) => standard === "Eq")) return scenario;
    const taken = new Set(serialsIn(valuesOf(scenario), "object"));
    let serial = 1;
    while (taken.has(serial)) serial++;
    return mapCalls(scenario, (call) => {
      const [first, second] = call.args;
      const isSame = first?.kind === "object" && second?.kind === "object" && first.serial === second.serial;
      if (!isSame || api.signatures[call.signature]?.standard !== "Eq") return call;
      const other: Value = { kind: "object", serial };
      while (taken.has(++serial));
      return { ...call, args: [first, other] };
    });
  },
};

/** For types of time that count in steps of so many nanoseconds. A value moves away from zero, where there is room. */
export function timeSteps(step: bigint, reason: string): Limit {
  const stepped = (type: Type, value: Value): Value => {
    if (timeOf(type) === undefined || value.kind !== "integer" || value.value % step === 0n) return value;
    const { min, max } = integerRange(type.kind === "u64" ? "u64" : "i64");
    const nearer = value.value - (value.value % step);
    const further = nearer + (value.value < 0n ? -step : step);
    return { kind: "integer", value: further < min || further > max ? nearer : further };
  };
  return {
    reason,
    adaptScenario: (api, scenario) =>
      placesOf(api).some(({ type }) => timeOf(type)) ? mapTypedValues(api, scenario, stepped).scenario : scenario,
  };
}

export const microseconds = timeSteps(1000n, "The language counts time in microseconds, so only whole ones are sent.");

export const floatSeconds = timeSteps(
  1_953_125n,
  "Time is held as seconds in a 64-bit float, so only multiples of 1/512 s are sent.",
);

/** For 32-bit targets. A value beyond the range becomes the range's end, so that the edge is still tried. */
export const narrowPointers: Limit = {
  reason: "The target's usize and isize have 32 bits, so no wider value is sent as one.",
  adaptScenario: (api, scenario) =>
    mapTypedValues(api, scenario, (type, value) => {
      if (!type.pointerSized || value.kind !== "integer") return value;
      const { min, max } = integerRange(type.kind === "u64" ? "u32" : "i32");
      return { kind: "integer", value: value.value < min ? min : value.value > max ? max : value.value };
    }).scenario,
};

export const x87Floats: Limit = {
  reason: "The platform returns floats in the x87's registers, which quiet a signalling NaN, so none is sent.",
  adapt: (value) =>
    isNaNValue(value) ? { ...value, bits: value.bits | (value.width === "f32" ? 1n << 22n : 1n << 51n) } : value,
};
