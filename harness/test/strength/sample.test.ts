import { expect, test } from "vitest";
import { Trials } from "../../strength/trial.js";
import { caseFile, check, shareExecutor } from "../lanes/support.js";

const executor = await shareExecutor();

test("of a seeded sample of mutants, a run catches those whose change its calls can meet", async (context) => {
  const work = { idl: [caseFile("small.yml")], seed: 1, signatures: 0 };
  await check(context, { ...work, languages: ["python"] });
  const trials = new Trials(executor, { ...work, subject: "weaveffi@0.26.0", language: "python", audit: false });
  const fates = [];
  for await (const { tried } of trials.sample(4)) {
    const { mutant, fate, by } = tried.fate === "open" ? await trials.pursue(tried.mutant) : tried;
    fates.push([mutant.shape, fate, by]);
  }
  expect(fates).toEqual([
    ["if err:", "run", "a call's panic arrives as a result"],
    ["value = read(r)", "run", "a call's result arrives as a failure"],
    ["run = _Run(data.buffer_info()[0] if size else None, size)", "run", "a call fails before it reaches Rust"],
    // The consumer names the library by its path, so the system's name for it is never used.
    ['if system == "TEXT":', "survived", undefined],
  ]);
});
