import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type TestContext, afterEach, expect, test, vi } from "vitest";
import { largeCrateBytes } from "../../src/build/crate-builder.js";
import { difference } from "../../src/checks/determinism/difference.js";
import type { RunOptions } from "../../src/engine/options.js";
import type { Report } from "../../src/model/results/report.js";
import type { Upkeep } from "../../src/subjects/regeneration.js";
import { current } from "../../src/subjects/weaveffi/dialect.js";
import { regeneration } from "../../src/subjects/weaveffi/regeneration.js";
import { snapshot } from "../../src/support/read-files.js";
import { runCase, runPlanting } from "../engine/run-case.js";
import { check, scratchFolder } from "../lanes/support.js";

afterEach(() => void vi.restoreAllMocks());

const run = (context: TestContext, options: Partial<RunOptions> = {}) =>
  check(context, { languages: ["python"], checks: ["determinism"], shrink: false, ...options });

const symptoms = ({ findings }: Report) => findings.map(({ reproduction }) => reproduction.symptom).sort();

test("a difference is seen in bytes that are not text, and in an empty file", async (context) => {
  const folder = await scratchFolder(context);
  await writeFile(join(folder, "a"), Buffer.of(0xfe, 10));
  const first = await snapshot(folder);
  expect(difference(first, await snapshot(folder))).toBeUndefined();
  await writeFile(join(folder, "a"), Buffer.of(0xff, 10));
  expect(difference(first, await snapshot(folder))).toContain("--- first/a\n+++ second/a\n@@ -1,1 +1,1 @@");
  expect(difference({}, { empty: "" })).toBe("--- /dev/null\n+++ second/empty");
});

test("a change that is the same each time is no finding", async (context) => {
  const report = await run(context, { postGenerate: "echo '# mended' >> probe/probe.py" });
  expect(report.findings).toEqual([]);
  expect(report.lanes[0]?.checks).toEqual([{ check: "determinism", ran: true }]);
});

test("a random number is shrunk, and run.sh shows it until it is gone", async (context) => {
  const report = await run(context, { postGenerate: `perl -e 'print "# ", rand' >> probe/probe.py`, shrink: true });
  expect(symptoms(report)).toEqual(["differs from one run to the next"]);
  expect(report.findings[0]?.interface).not.toContain("params");
  const [broken, mended] = [await runCase(report), await runPlanting(report, "")];
  expect(broken).toMatchObject({ exitCode: 1, output: expect.stringMatching(/^\+# \d/m) });
  expect(mended.exitCode).toBe(0);
});

test.for([
  { place: 'env!("CARGO_MANIFEST_DIR")', expected: ["differs after the crate is built again"] },
  { place: '"one place"', expected: [] },
])("a large crate that records $place is built again if it expands otherwise", async ({ place, expected }, context) => {
  const crate = current.crate.bind(current);
  const added = `#[no_mangle] pub static BUILT: &str = concat!("built in <", ${place}, ">");\n`;
  vi.spyOn(current, "crate").mockImplementation((api, source) => {
    const files = crate(api, source);
    return { ...files, "src/lib.rs": `${files["src/lib.rs"]}${added}${"//\n".repeat(largeCrateBytes)}` };
  });
  const report = await run(context, { postGenerate: "grep -ao 'built in <[^>]*>' ../lib/libprobe.so > built.txt" });
  expect([...new Set(symptoms(report))]).toEqual(expected);
  expect(report.errors).toEqual([]);
});

// These are planted in the generator's own command: --post-generate runs on the host, under the true clock.
test("each circumstance that reaches the output is named", async (context) => {
  const generate = current.generate.bind(current);
  const leak = "{ date -u +%Y; nproc; echo $LC_ALL; } > generated/machine.txt";
  vi.spyOn(current, "generate").mockImplementation((lane, input) => `${generate(lane, input)}\n${leak}`);
  vi.spyOn(regeneration, "formats").mockReturnValue([]);
  const report = await run(context);
  const untried = report.notes.map(({ message }) => message.replace("determinism was not checked", "differs"));
  expect([...symptoms(report), ...untried].sort()).toEqual([
    "differs at another time",
    "differs under another locale",
    "differs with another number of threads",
  ]);
});

test("a drift check that always passes, and a clean-up that forgets, are caught", async (context) => {
  const sound = regeneration.upkeep!.bind(regeneration);
  vi.spyOn(regeneration, "upkeep").mockImplementation((lane, input): Upkeep => {
    const upkeep = sound(lane, input);
    return { ...upkeep, check: "true", write: `rm -rf build/out/.weaveffi\n${upkeep.write}` };
  });
  const report = await run(context);
  expect(symptoms(report)).toEqual([
    "generating over earlier output leaves the wrong files",
    "the drift check is wrong about a changed file",
    "the drift check is wrong about a missing file",
    "the drift check is wrong about an earlier library's output",
  ]);
  expect(report.findings.map(({ detail }) => detail).join("\n")).toMatch(/^\+.* \.\/former\/former\.py$/m);
});
