import { describe, expect, test } from "vitest";
import { inLanes, substitute } from "../../planted/planted-fault.js";
import { postGenerateOf } from "../../planted/post-generate.js";
import type { RunOptions } from "../../src/engine/options.js";
import { selectLanes } from "../../src/engine/selection.js";
import { type LaneReport, type Report, coreChecks } from "../../src/model/results/report.js";
import { loadCatalogue } from "../../src/report/known.js";
import { caseFile, requireLanes, shareExecutor } from "./support.js";

const executor = await shareExecutor();

type Options = Partial<RunOptions> & Pick<RunOptions, "subjects">;

/**
 * One run, and a test for each of its lanes, so that a lane that is missing is skipped by name. No lane may have a
 * harness error, nor fall back on neutral names, which would hide a fault of its emitter or style.
 */
function inEachLane(
  title: string,
  options: Options,
  judge: (lane: LaneReport, findings: Report["findings"]) => void,
): void {
  let running: Promise<Report> | undefined;
  const languages = selectLanes(options).flatMap((each) => each.languages);
  describe(`${options.subjects.join()}: ${title}`, () => {
    test.for(languages)("%s", async (language, context) => {
      const report = await (running ??= executor.perform({ idl: [], values: 8, ...options }));
      const isOwn = (each: { language: string }): boolean => each.language === language || each.language === "all";
      const lane = report.lanes.find(isOwn)!;
      expect(report.errors.filter(isOwn)).toEqual([]);
      requireLanes(context, { lanes: [lane] });
      expect(report.notes.filter((note) => isOwn(note) && note.message.includes("neutral names"))).toEqual([]);
      judge(lane, report.findings.filter(isOwn));
    });
  });
}

// No reference interface has an awkward name, so replaying those cases here would only cost builds.
const known = loadCatalogue().filter(({ reproduction }) => reproduction.awkward === undefined);

for (const [subject, least] of Object.entries({ weaveffi: 40, uniffi: 20 })) {
  const subjects = [subject];

  inEachLane("the control is silent", { subjects, idl: [caseFile("clean.yml")] }, (lane, findings) => {
    // UniFFI's Ruby declares a function of its runtime wrongly, whatever the interface.
    const faulty = lane.subject === "uniffi" && lane.language === "ruby";
    const symptom =
      "Ruby declares a parameter as pointer where the library has a struct, in ffi_probe_rustbuffer_from_bytes";
    expect(findings.map(({ reproduction }) => reproduction.symptom)).toEqual(faulty ? [symptom] : []);
    // `add` is a keyword of C#, so there it is called under a neutral name and under its own.
    expect(lane).toMatchObject({ signatures: 2, calls: lane.language === "dotnet" ? 24 : 16 });
  });

  inEachLane(
    "the reference interfaces give no new finding",
    { subjects, known, checks: coreChecks, shrink: true },
    (lane, findings) => {
      const fresh = findings.filter((finding) => !finding.known);
      expect(fresh.map(({ title, detail }) => `${title}\n${detail}`)).toEqual([]);
      expect(lane.signatures).toBeGreaterThan(least);
    },
  );

  const labels = { subjects, languages: ["swift"], idl: [caseFile("argument-labels.yml")], checks: ["value"] } as const;
  inEachLane("awkward argument labels are spelt", labels, (lane, findings) => {
    expect(findings).toEqual([]);
    expect(lane.signatures).toBe(2);
  });
}

inEachLane(
  "a callback throws an enum without fields",
  {
    ...{ subjects: ["uniffi"], languages: ["kotlin", "swift"] },
    ...{ idl: [caseFile("callback-throws-plain-enum.yml")], checks: ["value"] },
  },
  (lane, findings) => {
    expect(findings).toEqual([]);
    expect(lane.calls).toBeGreaterThanOrEqual(8);
  },
);

const subjects = ["weaveffi"];
const leadingBom = { subjects, idl: [caseFile("leading-bom.yml")], checks: ["value"], values: 64 } as const;

/** Two of the 64 scenarios panic, which ends the process in Swift and Wasm, as their documentation says. */
const callsOfBom = ({ language }: LaneReport) => (["swift", "wasm"].includes(language) ? 62 : 64);

/** The lanes that lose a leading U+FEFF, each with the edit that makes its bindings keep it. */
const mends = {
  ...inLanes(
    ["node", "wasm"],
    substitute("*.js", String.raw`s/new TextDecoder\(\)/new TextDecoder("utf-8", { ignoreBOM: true })/g`),
  ),
  dart: substitute(
    "lib/src/runtime/*.dart",
    String.raw`s/utf8\.decode\((ptr\.asTypedList\(len\)), allowMalformed: true\)/utf8.decode([32, ...$1]).substring(1)/g`,
  ),
};

inEachLane("a lost U+FEFF is found in exactly the lanes that lose it", leadingBom, (lane, findings) => {
  const titles = findings.map(({ title }) => title);
  expect(titles).toEqual(lane.language in mends ? ["a returned string loses a leading U+FEFF"] : []);
  expect(lane.calls).toBe(callsOfBom(lane));
});

inEachLane(
  "the consumer loses no U+FEFF of its own once the bindings keep it",
  {
    ...leadingBom,
    languages: Object.keys(mends),
    postGenerate: postGenerateOf(mends, await executor.folder("receipts")),
  },
  (lane, findings) => {
    expect(findings).toEqual([]);
    expect(lane.calls).toBe(callsOfBom(lane));
  },
);

inEachLane(
  "a parameter named _ is accepted and does not compile",
  {
    subjects,
    languages: ["python", "go", "node", "ruby"],
    idl: [caseFile("underscore.yml")],
    checks: coreChecks,
    shrink: true,
  },
  (_, findings) => expect(findings).toMatchObject([{ check: "build", names: ["_"] }]),
);
