import { describe, expect, test } from "vitest";
import type { RunOptions } from "../../src/engine/options.js";
import { runLanes } from "../../src/engine/run-lanes.js";
import { selectLanes } from "../../src/engine/selection.js";
import { projectPath } from "../../src/support/project-files.js";
import { caseFile, check, plant, requireLanes, requireTools, scratchFolder, shareExecutor } from "./support.js";

const executor = await shareExecutor();
const layouts = projectPath("reference-idl/plain-layouts.yml");
const common = { values: 8, jobs: 1, shrink: false, hooks: { executor } };

describe("cbindgen", () => {
  const options = { ...common, subjects: ["cbindgen"], idl: [layouts] };

  test.for(["c", "c-static", "c-windows", "cpp", "swift"])("each layout crosses to %s", async (language, context) => {
    const { findings, lanes } = await check(context, { ...options, languages: [language], checks: ["value"] });
    expect(findings).toEqual([]);
    // Swift has neither the constants nor the record that is aligned to 32 bytes.
    expect(lanes[0]!.signatures).toBe(language === "swift" ? 6 : 8);
  });

  test("a header that has lost `packed` fails by value and by layout", async (context) => {
    const postGenerate = plant("probe.h", String.raw`s/__attribute__\(\(packed\)\)//`);
    const { findings, lanes } = await check(context, {
      ...options,
      languages: ["c"],
      checks: ["value", "layout"],
      postGenerate,
    });
    requireTools(context, { lanes }, "c");
    expect(new Set(findings.map((finding) => finding.check))).toEqual(new Set(["value", "layout"]));
    expect(findings.filter((finding) => !finding.interface.includes("packed: true"))).toEqual([]);
  });
});

describe.for(["c", "c-windows", "python", "dotnet"])("Interoptopus to %s", (language) => {
  test("slices, options, strings, callbacks and services cross", async (context) => {
    const options = { ...common, subjects: ["interoptopus"], languages: [language], idl: [caseFile("patterns.yml")] };
    const { findings, lanes } = await check(context, options);
    expect(findings).toEqual([]);
    expect(lanes[0]).toMatchObject({ signatures: 7 });
  });

  test.skipIf(language === "c-windows")("drawing finds that two parameters named _ get one name", async (context) => {
    const options: RunOptions = {
      ...{ ...common, subjects: ["interoptopus"], languages: [language], checks: ["build"], idl: [], known: [] },
      ...{ seed: 1, signatures: 0, runner: "auto", out: await scratchFolder(context) },
    };
    const rounds = [{ trials: [], names: { first: 0, count: 3 } }];
    const report = await runLanes(selectLanes(options), options, () => ({
      replayed: [],
      sample: [],
      skipped: [],
      rounds,
    }));
    expect(report.errors).toEqual([]);
    requireLanes(context, report);
    const collisions = report.findings.filter(({ title }) => title.startsWith("two names that collide"));
    expect(collisions).toMatchObject([{ check: "build", detail: expect.stringContaining("ignored") }]);
  });
});

test("C#: a packed struct with a string has the alignment that it is marshalled with", async (context) => {
  const lane = { subjects: ["interoptopus"], languages: ["dotnet"], checks: ["layout"] } as const;
  const options = { ...common, ...lane, idl: [caseFile("packed-string.yml")] };
  expect(await check(context, options)).toMatchObject({ findings: [], lanes: [{ signatures: 1 }] });
  const { findings } = await check(context, { ...options, postGenerate: plant("*.cs", "s/, Pack = 1//") });
  expect(findings.map(({ title }) => title)).toEqual(["C# declares a struct with the wrong alignment"]);
});
