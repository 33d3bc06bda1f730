import { type TestContext, describe, expect, test } from "vitest";
import { everydayFaults } from "../../planted/faults.js";
import { type PlantedFault, clean, languagesOf, substitute } from "../../planted/planted-fault.js";
import { select } from "../../planted/select.js";
import { type Outcome, runControls, runPlants } from "../../planted/suite.js";
import { coreChecks } from "../../src/model/results/report.js";
import { shareExecutor, skipMissing } from "./support.js";

const executor = await shareExecutor();

async function outcomesOf(fault: PlantedFault): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  // The core checks have their controls in matrix.test.ts.
  for (const part of coreChecks.includes(fault.check) ? [runPlants] : [runControls, runPlants]) {
    for await (const outcome of part(executor, [fault])) outcomes.push(outcome);
  }
  return outcomes;
}

function verdictsIn(context: TestContext, outcomes: readonly Outcome[], language: string): Outcome["verdict"][] {
  const verdicts = outcomes.filter((each) => each.language === language).map(({ verdict }) => verdict);
  for (const verdict of verdicts) if (verdict.kind === "not-tried") skipMissing(context, verdict.reason);
  expect(verdicts).not.toEqual([]);
  return verdicts;
}

for (const fault of select(everydayFaults, { sample: 16, seed: 1 })) {
  let running: Promise<Outcome[]> | undefined;
  describe(`${fault.subject}: ${fault.check} catches ${fault.name}`, () => {
    test.for(languagesOf(fault))("%s", async (language, context) => {
      const verdicts = verdictsIn(context, await (running ??= outcomesOf(fault)), language);
      expect(verdicts.filter(({ kind }) => kind !== "passed")).toEqual([]);
    });
  });
}

test.for([
  ["changes no file", "s/no such text//", "the edit changed no file"],
  ["does no harm", String.raw`s/\z/\n/`, "missed: value does not report crashes in a call"],
] as const)("a plant that %s fails", async ([, substitution, reason], context) => {
  const outcomes = await outcomesOf({
    ...{ name: "nothing", subject: "weaveffi", idl: clean, check: "value", symptom: "crashes in a call" },
    edits: { python: substitute("probe/probe.py", substitution) },
  });
  expect(verdictsIn(context, outcomes, "python")).toEqual([{ kind: "failed", reason }]);
});
