import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { execa } from "execa";
import { type TestContext, expect, onTestFinished, test, vi } from "vitest";
import { replay } from "../../src/engine/replay.js";
import { run } from "../../src/engine/run.js";
import type { KnownFinding } from "../../src/model/results/known.js";
import type { Report } from "../../src/model/results/report.js";
import { projectPath } from "../../src/support/project-files.js";
import { caseFile, check, plant, requireLanes, scratchFolder } from "../lanes/support.js";
import { eventually } from "../runners/support/processes.js";
import { runCase, runPlanting } from "./run-case.js";

const languages = ["python"];
const edit = (substitution: string) => plant("probe/probe.py", substitution);
const wrongWidth = edit(String.raw`s/(_bind\("probe_\w+", )ctypes.c_int32/$1ctypes.c_int16/g`);
const missingFree = edit(String.raw`s/finally:\n +_run_free\(run\)/finally: pass/`);
const options = {
  subjects: ["weaveffi"],
  idl: [],
  seed: 1,
  signatures: 0,
  values: 8,
  known: [],
  runner: "auto",
  jobs: 2,
} as const;

test.for([
  {
    fault: "a wrong value",
    postGenerate: wrongWidth,
    shown: /expected ok \d+\n +got +ok -?\d+/,
    other: "echo '1 / 0' >> probe/probe.py",
  },
  { fault: "a leak", postGenerate: missingFree, shown: /200 runs left 200 more blocks/, other: "no-such-program" },
  {
    fault: "a syntax error",
    postGenerate: "echo '(' >> probe/probe.py",
    shown: /SyntaxError/,
    other: "echo '  pass' >> probe/probe.py; echo ' x' >> probe/probe.py",
  },
  {
    fault: "a dropped function",
    postGenerate: edit("s/shift|fn0/other/g"),
    shown: /Nothing mentions (shift|fn0)/,
    other: "false",
  },
])(
  "run.sh shows $fault, passes once it is gone, and takes no other failure for it",
  async ({ postGenerate, shown, other }, context) => {
    const report = await check(context, { languages, postGenerate });
    expect(await runCase(report)).toMatchObject({ exitCode: 1, output: expect.stringMatching(shown) });
    expect(await runPlanting(report, "")).toMatchObject({ exitCode: 0, output: expect.stringContaining("is gone") });
    expect(await runPlanting(report, other)).toMatchObject({ exitCode: 125 });
  },
);

async function storedCase(context: TestContext, seed: number) {
  const { out, findings } = await check(context, { languages, postGenerate: wrongWidth, seed });
  return JSON.parse(await readFile(join(out, findings[0]!.case, "finding.json"), "utf8")) as KnownFinding;
}

test("a finding keeps its id under another seed, is known from a baseline, and its fix is announced", async (context) => {
  const finding = await storedCase(context, 1);
  const again = await check(context, { languages, postGenerate: wrongWidth, seed: 2, known: [finding] });
  expect(again.findings).toMatchObject([{ id: finding.id, known: true }]);

  const out = await scratchFolder(context);
  const still = await replay(finding, { ...options, known: [finding], postGenerate: wrongWidth, out });
  expect(still).toMatchObject({ findings: [{ id: finding.id, known: true }], fixed: [] });
  expect(await replay(finding, { ...options, out })).toMatchObject({ findings: [], fixed: [{ id: finding.id }] });

  const otherFault = edit(String.raw`s/return _ret\n/raise ValueError("no")\n/g`);
  const changed = await replay(finding, { ...options, known: [finding], postGenerate: otherFault, out });
  expect(changed).toMatchObject({ findings: [{ known: false }], fixed: [] });
});

test("the calls after a crash still run", async (context) => {
  const postGenerate = edit(String.raw`s/(def add\(.*\n)/$1    if a < 0: ctypes.string_at(8)\n/`);
  const { findings, lanes } = await check(context, { languages, postGenerate, values: 32, shrink: false });
  expect(findings).toMatchObject([{ title: "the consumer crashes in a call" }]);
  expect(lanes[0]!.signatures).toBe(2);
  expect(lanes[0]!.calls).toBeGreaterThan(32);
});

test("a consumer that hangs is a finding", async (context) => {
  vi.stubEnv("BINDCHECK_PATIENCE", "0.1");
  onTestFinished(() => void vi.unstubAllEnvs());
  const postGenerate = edit(String.raw`s/(def add\(.*\n)/$1    threading.Event().wait()\n/`);
  const { findings } = await check(context, { languages, postGenerate, values: 1, shrink: false });
  expect(findings[0]).toMatchObject({ check: "value", title: expect.stringContaining("hangs") });
});

test("a command that always hangs is a finding, and is tried twice", async (context) => {
  vi.stubEnv("BINDCHECK_PATIENCE", "0.03");
  onTestFinished(() => void vi.unstubAllEnvs());
  const tries = join(await scratchFolder(context), "tries");
  const { causes } = await check(context, { languages, postGenerate: `echo >> '${tries}'; sleep 600`, values: 1 });
  expect(causes).toMatchObject([{ title: "the --post-generate command hangs" }]);
  expect(await readFile(tries, "utf8")).toBe("\n\n");
});

test("a declaration that is dropped in silence is a finding, and the rest is still checked", async (context) => {
  const postGenerate = edit(String.raw`s/shift/other/g`);
  const { findings, lanes } = await check(context, { languages, postGenerate, shrink: false });
  expect(findings).toMatchObject([{ check: "generate", title: "the generator drops a declaration without a word" }]);
  expect(lanes).toMatchObject([{ signatures: 1, leftOut: [{ why: "finding", declarations: ["shift"] }] }]);
});

test.for([
  [{ subjects: ["nope"] }, /no subject "nope".*weaveffi/],
  [{ subjects: ["weaveffi@0.9.0"] }, /versions that it covers are: .*0\.26/],
  [{ subjects: ["weaveffi@latest"] }, /not a whole version/],
  [{ subjects: [`weaveffi=${projectPath("reference-crate")}`] }, /not a checkout of weaveffi/],
  [{ languages: ["cobol"] }, /no language "cobol".*python/],
  [{ languages: ["java"] }, /No chosen subject has a lane for java/],
] as const)("bad usage %j is refused with its remedy", async ([choice, message]) => {
  await expect(run({ ...options, out: "", ...choice })).rejects.toMatchObject({
    name: "UsageError",
    message: expect.stringMatching(message),
  });
});

/** A run that has got as far as a `--post-generate` command that waits, with a temporary folder of its own. */
async function waitingRun(context: TestContext) {
  requireLanes(context, await check(context, { languages }));
  const [folder, temporary] = [await scratchFolder(context), await scratchFolder(context)];
  const pidFile = join(folder, "pid");
  const args = ["--lang", "python", "--idl", caseFile("clean.yml"), "--out", join(folder, "out")];
  const waiting = ["--post-generate", `trap '' TERM; echo $$ > '${pidFile}'; exec sleep 600`];
  const main = projectPath("harness/src/cli/main.ts");
  const child = execa("node", ["--import", "tsx", main, "run", ...args, ...waiting], {
    cwd: projectPath(),
    env: { TMPDIR: temporary },
    reject: false,
  });
  const readPid = async () => Number(/^(\d+)\n/.exec(await readFile(pidFile, "utf8"))![1]);
  return { folder, temporary, child, pid: await vi.waitFor(readPid, { timeout: 600_000, interval: 200 }) };
}

test("SIGKILL leaves no process and no scratch folder", async (context) => {
  const { temporary, child, pid } = await waitingRun(context);
  const own = () => readdirSync(temporary).filter((name) => /^bindcheck-(run|out)/.test(name));
  expect(own()).toHaveLength(2);
  child.kill("SIGKILL");
  await eventually(() => expect(() => process.kill(pid, 0)).toThrow());
  await eventually(() => expect(own()).toEqual([]));
});

test("Ctrl-C writes the report so far, and leaves no process", async (context) => {
  const { folder, child, pid } = await waitingRun(context);
  child.kill("SIGINT");
  expect((await child).exitCode).toBe(3);
  const report = JSON.parse(await readFile(join(folder, "out/report.json"), "utf8")) as Report;
  expect(report).toMatchObject({
    incomplete: true,
    errors: [],
    lanes: [{ status: "not-run", reason: "The run was interrupted." }],
  });
  await eventually(() => expect(() => process.kill(pid, 0)).toThrow());
});
