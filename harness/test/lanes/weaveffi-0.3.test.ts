import { type TestContext, expect, test } from "vitest";
import { pack } from "../../src/build/batch.js";
import { attempt } from "../../src/checks/attempt.js";
import { realWorld } from "../../src/checks/real-world.js";
import { drawTrials } from "../../src/draw/trials.js";
import type { Signature } from "../../src/model/interface.js";
import type { CheckName } from "../../src/model/results/report.js";
import type { Trial } from "../../src/model/trial.js";
import { loadCatalogue } from "../../src/report/known.js";
import { brokenShape, matches, traitsOf } from "../../src/shrink/traits.js";
import { fit } from "../../src/subjects/fit.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { ToolchainMissing } from "../../src/support/errors.js";
import { knownFor } from "../../src/triage/known-cases.js";
import { caseFile, check, shareExecutor, skipMissing } from "./support.js";

const executor = await shareExecutor();
const subject = resolveSubject("weaveffi@0.3.0");
const builds = realWorld(executor).builds(subject, [], {});

/** Whether the catalogue knows that this would stop a build or a call. A run steers round the same trials. */
function isBlocked(trial: Trial, lane: string): boolean {
  return knownFor(subject, loadCatalogue())
    .filter(({ language }) => language === lane || language === "all")
    .filter(({ check, reproduction }) => ["generate", "build"].includes(check) || reproduction.symptom === brokenShape)
    .some(({ reproduction }) => reproduction.patterns.some((pattern) => matches(pattern, traitsOf(trial))));
}

const hearsAnEnum = (trial: Trial) => matches(["enum in callback-param"], traitsOf(trial));

/** One drawn batch, unshrunk: this version has too many faults for a test to shrink them all. */
async function faultsIn(
  context: TestContext,
  language: "c" | "python",
  checks: readonly CheckName[],
): Promise<(title: string) => Signature[]> {
  const { capabilities, lanes } = subject.dialect;
  const lane = lanes[language]!;
  await executor.runner.open(lane.consumer.toolchain).catch((error: unknown) => {
    if (error instanceof ToolchainMissing) skipMissing(context, error.message);
    throw error;
  });
  const trials = drawTrials({ capabilities, seed: 1, first: 0, count: 80, values: 2 })
    .filter(({ api }) => api.signatures[0]!.module === undefined)
    .map((trial) => fit(trial, capabilities, lane))
    .flatMap((trial) => (typeof trial === "string" || isBlocked(trial, language) ? [] : [trial]));
  const batch = pack(trials, subject.dialect)[0]!;
  const testbed = builds.testbed(language);
  const obstacle = await testbed.whyNot("layout");
  if (obstacle !== undefined) skipMissing(context, obstacle);
  const { stopped, faults } = await attempt(testbed, batch, { stage: "inspect", checks: new Set(checks) });
  expect(stopped).toBeUndefined();
  expect(faults.filter(({ blame }) => blame === "harness")).toEqual([]);
  // Every other lane is judged against the reference crate, which must therefore be what the header declares.
  // The one exception is a fault of the header's: it takes an enum in a callback for a struct.
  const unlikeHeader = faults.filter(({ title }) => /^the header declares (?!.*the scaffold)/.test(title));
  expect(unlikeHeader.filter(({ member }) => !hearsAnEnum(batch[member!]!))).toEqual([]);
  return (title) =>
    faults.flatMap((fault) => (fault.title === title && batch[fault.member ?? -1]?.api.signatures[0]) || []);
}

const takes = (kind: string) => (signature: Signature) => signature.params.some(({ type }) => type.kind === kind);

test("drawing finds that the scaffold takes a string in two parameters, and the header in one", async (context) => {
  const showing = await faultsIn(context, "c", ["layout"]);
  const miscounted = showing("the header declares a function with another number of parameters than the scaffold");
  expect(miscounted.filter(takes("string"))).not.toEqual([]);
});

test("drawing finds that Python never frees a string, and declares a bool as 32 bits", async (context) => {
  const showing = await faultsIn(context, "python", ["layout", "ownership"]);
  const leaking = showing("Rust's memory is never freed").map(({ returns }) => returns?.kind);
  expect(leaking).toContain("string");
  expect(leaking).not.toContain("enum");
  expect(showing("Python declares a parameter as i32 where the library has bool").filter(takes("bool"))).not.toEqual(
    [],
  );
});

const old = { subjects: ["weaveffi@0.3.0"], checks: ["generate", "build", "value"], hooks: { executor } } as const;
const modules = { ...old, idl: [caseFile("modules.yml")], values: 2, shrink: false };

test.for(["cpp", "swift", "go", "dart", "node", "wasm"])(
  "%s calls the functions of each module",
  async (language, context) => {
    const { findings, lanes } = await check(context, { ...modules, languages: [language] });
    expect(findings).toEqual([]);
    expect(lanes).toMatchObject([{ signatures: 3, calls: 6 }]);
  },
);

test("Dart's declarations are measured, though it loads the library under another name", async (context) => {
  const { errors, lanes } = await check(context, { ...modules, languages: ["dart"], checks: ["layout"] });
  expect(errors).toEqual([]);
  expect(lanes).toMatchObject([{ signatures: 3, checks: [{ check: "layout", ran: true }] }]);
});

test("Kotlin's glue is built, and shown to export no function under the name that the JVM looks for", async (context) => {
  const { findings } = await check(context, { ...modules, languages: ["kotlin"] });
  expect(findings).not.toEqual([]);
  expect(findings.filter(({ detail }) => !detail.includes("UnsatisfiedLinkError"))).toEqual([]);
});

test("C hears its listeners, and a wrapper that has none is a finding", async (context) => {
  const checks = ["generate", "build", "value", "ownership"] as const;
  const options = { ...old, checks, idl: [caseFile("listeners.yml")], languages: ["c", "python"], shrink: false };
  const { findings, lanes } = await check(context, options);
  expect(findings).toMatchObject([{ language: "python", title: "the generator drops a declaration without a word" }]);
  expect(lanes[0]).toMatchObject({ language: "c", signatures: 1 });
});

test("0.4 writes the same from each format, and its drift check exits as documented", async (context) => {
  const options = { ...modules, subjects: ["weaveffi@0.4.0"], languages: ["python"], checks: ["determinism"] } as const;
  const { findings, lanes } = await check(context, options);
  expect(findings).toEqual([]);
  expect(lanes[0]?.checks).toEqual([{ check: "determinism", ran: true }]);
});
