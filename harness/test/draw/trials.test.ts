import { describe, expect, it, vi } from "vitest";
import { roll } from "../../src/draw/dice.js";
import { edgeDiscriminants } from "../../src/draw/shapes/numbers.js";
import { drawPlan } from "../../src/draw/shapes/plan.js";
import { drawTrials } from "../../src/draw/trials.js";
import { whyInvalid } from "../../src/draw/valid.js";
import { slots, typeClasses } from "../../src/model/capabilities.js";
import { declaredFeatures, scenarioFeatures, whyInexpressible } from "../../src/model/features.js";
import { isNeutral } from "../../src/model/neutral-names.js";
import { classOf, placedTypes, sliceFor } from "../../src/model/reach.js";
import { namesOf } from "../../src/model/rewrite.js";
import { valuesOf } from "../../src/model/scenario.js";
import type { Trial } from "../../src/model/trial.js";
import { type Value, childrenOf } from "../../src/model/value.js";
import { subjects } from "../../src/subjects/registry.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { capabilitySets, full } from "./capabilities.js";

vi.setConfig({ testTimeout: 60_000 });

function featuresOf({ api, scenarios }: Trial): string[] {
  return [...declaredFeatures(api), ...scenarios.flatMap((scenario) => scenarioFeatures(api, scenario))];
}

function hugeIn(value: Value): number {
  const children = childrenOf(value);
  if (value.kind === "string" || value.kind === "bytes") return Number(value.value.length > 60_000);
  return children.length > 60_000 ? 1 : children.reduce((sum, child) => sum + hugeIn(child), 0);
}

/** The pairs that the model itself rules out, whatever a subject allows. */
function fits(typeClass: string, slot: string): boolean {
  if (typeClass === "callback") return ["param", "optional", "field", "variant-field"].includes(slot);
  if (typeClass === "iterator") return slot === "result";
  if (slot === "map-key" || slot === "set") return !["f32", "f64", "map", "set", "object"].includes(typeClass);
  return !["u8 list", "object error-field", "custom box", "box box"].includes(`${typeClass} ${slot}`);
}

describe("drawTrials", () => {
  it("draws a trial from its seed and number alone", () => {
    const options = { capabilities: full, seed: 7, values: 4 };
    const all = drawTrials({ ...options, first: 190, count: 12 });
    expect(drawTrials({ ...options, capabilities: { ...full }, first: 197, count: 5 })).toEqual(all.slice(7));
    expect(drawTrials({ ...options, seed: 8, first: 190, count: 12 })).not.toEqual(all);
  });

  it.each(Object.entries(capabilitySets))("draws valid trials within the capabilities: %s", (_, capabilities) => {
    for (const trial of drawTrials({ capabilities, seed: 3, first: 100, count: 140, values: 32 })) {
      const { api, scenarios } = trial;
      expect(whyInvalid(trial) ?? whyInexpressible(api, capabilities)).toBeUndefined();
      expect(capabilities.features).toEqual(expect.arrayContaining([...new Set(featuresOf(trial))]));
      expect([api.signatures.length, scenarios.length]).toEqual([1, 32]);
      expect(sliceFor(api, api.signatures)).toEqual(api);
      expect(namesOf(api).filter(({ name }) => !isNeutral(name))).toEqual([]);
      const huge = scenarios.map((scenario) => hugeIn({ kind: "record", fields: valuesOf(scenario) }));
      expect(Math.max(...huge)).toBeLessThanOrEqual(1);
      expect(huge.filter(Boolean).length).toBeLessThanOrEqual(3);
      expect(scenarios.filter(({ steps }) => steps.some(({ kind }) => kind === "collect")).length).toBeLessThan(3);
    }
  });

  it.each([1, 2, 3, 2 ** 40])("covers each class in each slot, and each edge discriminant, with seed %i", (seed) => {
    const apis = drawTrials({ capabilities: full, seed, first: 0, count: 330, values: 0 }).map(({ api }) => api);
    const met = new Set(apis.flatMap((api) => placedTypes(api).map((at) => `${classOf(api, at.type)} ${at.slot}`)));
    const wanted = slots.flatMap((slot) => typeClasses.flatMap((each) => (fits(each, slot) ? `${each} ${slot}` : [])));
    expect([...met].sort()).toEqual(wanted.sort());
    const discriminants = apis.flatMap((api) => api.enums.flatMap(({ variants }) => variants.map((v) => v.value)));
    expect(discriminants).toEqual(expect.arrayContaining([...edgeDiscriminants]));
    expect(apis.map((api) => api.signatures[0]!.params.length)).toEqual(expect.arrayContaining([0, 20]));
  });

  it.each(subjects.map(({ name }) => name))("%s: a default run holds the whole plan", (name) => {
    const { capabilities } = resolveSubject(name).dialect;
    expect(roll([1], (dice) => drawPlan(dice, capabilities)).length).toBeLessThanOrEqual(240);
  });

  it("covers every feature early", () => {
    const met = new Set(
      drawTrials({ capabilities: full, seed: 5, first: 0, count: 130, values: 12 }).flatMap(featuresOf),
    );
    // No shape or scenario needs `error-messages`: it only says what is compared.
    expect(full.features.filter((feature) => !met.has(feature))).toEqual(["error-messages"]);
  });

  it("names the cause when the capabilities allow no signature", () => {
    const capabilities = { ...full, refuses: () => "it refuses everything" };
    expect(() => drawTrials({ capabilities, seed: 1, first: 0, count: 1, values: 1 })).toThrow(/refuses everything/);
  });
});
