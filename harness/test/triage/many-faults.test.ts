import fc from "fast-check";
import { expect, test } from "vitest";
import { drawTrials } from "../../src/draw/trials.js";
import { asKnown } from "../../src/model/results/known.js";
import type { Finding } from "../../src/model/results/report.js";
import type { Trial } from "../../src/model/trial.js";
import { mapTypedValues } from "../../src/model/typed-values.js";
import { trialOf } from "../../src/triage/stored-case.js";
import { type Catalogued, catalogued, knowing } from "../fake/catalogue.js";
import { type FaultName, faults, inject } from "../fake/faults.js";
import type { Injected } from "../fake/injected.js";
import { fakeRun } from "../fake/run.js";
import { fakeSubject } from "../fake/subject.js";

// `BINDCHECK_FAKE_SEEDS=1-1000` is the long form.
const [first = 1, last = first] = (process.env["BINDCHECK_FAKE_SEEDS"] ?? "1-12").split("-").map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, at) => first + at);
const amounts = { signatures: 120, values: 6 };

function strikes(fault: Injected, { api, scenarios }: Trial): boolean {
  if (fault.stage !== "value" && fault.strikes.length === 1) return (fault.strikes as (api: unknown) => boolean)(api);
  const test = (fault.stage === "value" ? fault.changes : fault.strikes) as (...args: unknown[]) => unknown;
  let isStruck = false;
  for (const scenario of scenarios)
    mapTypedValues(api, scenario, (_, value, place) => ((isStruck ||= !!test(value, place)), value));
  return isStruck;
}

const symptoms: Record<Injected["stage"], RegExp> = {
  ...{
    library: /^expansion/,
    accept: /panics/,
    generate: /panics/,
    compile: /^does not compile/,
    load: /^does not load/,
  },
  ...{
    value: /changes|cut|becomes/,
    leak: /^leak/,
    crash: /crashes|shape/,
    throw: /fails|shape/,
    garble: /garbage|shape/,
  },
};

function faultsBehind(finding: Finding, injected: readonly Injected[]): string[] {
  const trial = trialOf(asKnown(finding));
  return injected
    .filter((fault) => symptoms[fault.stage].test(finding.reproduction.symptom) && strikes(fault, trial))
    .map(({ name }) => name);
}

// Nothing tells a fault of every integer from a second one that spoils some integers in the same way.
const names = (Object.keys(faults) as FaultName[]).filter((name) => name !== "everyInteger");
const worlds = fc.record({
  present: fc.shuffledSubarray(names, { minLength: 3, maxLength: 6 }),
  known: fc.subarray(catalogued),
});

test.each(seeds)(
  "seed %i: each of several faults gives one cause, which is known only if it is catalogued",
  async (seed) => {
    const [{ present, known }] = fc.sample(worlds, { seed, numRuns: 1 }) as [
      { present: FaultName[]; known: Catalogued[] },
    ];
    const injected = inject(...new Set([...present, ...known.slice(0, 2)]));
    const report = await fakeRun(injected, { seed, ...amounts, ...(await knowing(...known)) });
    const context = `${injected.map(({ name }) => name).join()} knowing ${known.join()}`;
    expect(report.errors, context).toEqual([]);

    const found = report.causes!.map((cause) => {
      const own = report.findings.filter((finding) => finding.cause === cause.id);
      return {
        name: [...new Set(own.flatMap((each) => faultsBehind(each, injected)))].join(" and "),
        known: cause.known,
      };
    });
    const expected = injected.map(({ name }) => ({ name, known: known.includes(name as Catalogued) }));
    expect(expected, context).toEqual(expect.arrayContaining(found));
    expect(new Set(found.map(({ name }) => name)).size, `${context}: ${JSON.stringify(found)}`).toBe(found.length);

    // A fault must be found if a drawn signature meets it, and no other fault keeps that signature from being judged.
    const { capabilities } = fakeSubject().dialect;
    const drawn = drawTrials({ capabilities, seed, first: 0, count: amounts.signatures, values: amounts.values });
    const stoppers = injected.filter(({ stage }) => stage !== "value" && stage !== "leak");
    const isMet = (fault: Injected): boolean =>
      drawn.some(
        (trial) => strikes(fault, trial) && !stoppers.some((other) => other !== fault && strikes(other, trial)),
      );
    const due = injected.filter((fault) => fault.skips === undefined && isMet(fault)).map(({ name }) => name);
    expect(
      found.map(({ name }) => name),
      context,
    ).toEqual(expect.arrayContaining(due));
  },
);
