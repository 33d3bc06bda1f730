import { expect, test } from "vitest";
import { Trials } from "../../strength/trial.js";
import { caseFile, check, shareExecutor } from "../lanes/support.js";

const executor = await shareExecutor();

test("of a seeded sample of mutants, a run catches the one whose change its calls can meet", async (context) => {
  const work = { idl: [caseFile("small.yml")], seed: 1, signatures: 0 };
  await check(context, { ...work, languages: ["python"] });
  const trials = new Trials(executor, { ...work, subject: "weaveffi@0.26.0", language: "python", audit: false });
  const fates = [];
  for await (const { tried } of trials.sample(4)) {
    const { mutant, fate, by } = tried.fate === "open" ? await trials.pursue(tried.mutant) : tried;
    fates.push([mutant.operator, mutant.shape, fate, by]);
  }
  expect(fates).toEqual([
    // Nothing in the file is cancelled, no buffer is cut short, and there is no u16.
    ["dropped call", "survived", undefined],
    ["constant condition", "survived", undefined],
    ["shifted bound", "survived", undefined],
    ["constant condition", "run", "a call's panic arrives as a result"],
  ]);
});
