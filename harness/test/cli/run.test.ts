import { once } from "node:events";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import type { RunOptions } from "../../src/engine/options.js";
import { type KnownFinding, asKnown } from "../../src/model/results/known.js";
import type { Report } from "../../src/model/results/report.js";
import { readReport } from "../../src/report/read-report.js";
import { ToolchainMissing, UsageError } from "../../src/support/errors.js";
import { finding, fullReport, publish, put, putCases, report, scratch } from "../report/samples.js";
import { bindcheck } from "./in-process.js";

// These tests are of what goes to the engine, and of what becomes of its answer.
const { run, replay } = vi.hoisted(() => ({
  run: vi.fn<(options: RunOptions) => Promise<Report>>(),
  replay: vi.fn<(finding: KnownFinding, options: RunOptions) => Promise<Report>>(),
}));
vi.mock("../../src/engine/resume/resumable-run.js", () => ({ resumableRun: run }));
vi.mock("../../src/engine/replay.js", () => ({ replay }));

let folder: string;
beforeEach(() => {
  folder = scratch();
  run.mockReset().mockResolvedValue(report());
  replay.mockReset().mockResolvedValue(report({ fixed: [finding()] }));
});

describe("run", () => {
  test("is the default command, with the contract's defaults", async () => {
    expect((await bindcheck(folder)).exitCode).toBe(0);
    const amounts = { seed: 1, signatures: 240, values: 32, jobs: availableParallelism() };
    expect(run.mock.lastCall![0]).toMatchObject({ subjects: ["weaveffi"], runner: "auto", idl: [], ...amounts });
    expect(readReport(join(folder, "bindcheck-report"))).toEqual({
      ...report(),
      origin: {
        bindcheck: expect.stringMatching(/^\d/),
        command: "bindcheck",
        date: expect.stringMatching(/^\d{4}-.*Z$/),
      },
    });
  });

  test("a finding is printed though its report cannot be written", async () => {
    run.mockImplementation(async () => {
      put(join(folder, "bindcheck-report/report.html"), "in the way");
      return report({ findings: [finding()] });
    });
    const { exitCode, output } = await bindcheck(folder);
    expect(exitCode).toBe(1);
    expect(output).toMatch(/loses a leading U\+FEFF[^]*Its interface:[^]*error: The report could not be written/);
    expect(output).not.toMatch(/Replay:|Report:/);
  });

  test("a report that cannot be written is no pass", async () => {
    run.mockImplementation(async () => (put(join(folder, "bindcheck-report/report.html"), ""), report()));
    expect((await bindcheck(folder)).exitCode).toBe(3);
  });

  test("flags win over the config file, and each one's paths start at its own folder", async () => {
    put(
      join(folder, "project/choices.ts"),
      `import { defineConfig } from "bindcheck/config";
       const seed: number = 5;
       export default defineConfig({ seed, values: 9, subjects: ["uniffi=u"], images: { go: "mine" }, out: "o" });`,
    );
    const flags = "--config project/choices.ts --seed 0 --idl a.yml --lang c,go --lang c --for 1h30m --known none";
    expect(await bindcheck(folder, "run", ...flags.split(" "))).toMatchObject({ exitCode: 0 });
    expect(run.mock.lastCall![0]).toMatchObject({
      ...{ seed: 0, values: 9, forSeconds: 5400, languages: ["c", "go"], images: { go: "mine" }, known: [] },
      subjects: [`uniffi=${join(folder, "project/u")}`],
      idl: [join(folder, "a.yml")],
    });
    expect(existsSync(join(folder, "project/o/report.html"))).toBe(true);
  });

  test("shrinking is turned off by the flag or by the config file", async () => {
    const shrinks = async (...args: string[]) => {
      await bindcheck(folder, ...args);
      return run.mock.lastCall![0].shrink !== false;
    };
    expect([await shrinks(), await shrinks("--no-shrink")]).toEqual([true, false]);
    put(join(folder, "bindcheck.config.ts"), "export default { shrink: false };");
    expect(await shrinks()).toBe(false);
  });

  test.each([
    ["export default { define: [{ name: 'mine' }] };", "define.0.dialects"],
    ["export default { sed: 1 };", '"sed"'],
    ["export default { images: { cobol: 'x' } };", "cobol"],
    ["export default { for: '10' };", "for: must be a duration"],
    ["export const seed = 1;", "default export"],
    ["export default {", "Cannot load the config file"],
  ])("a bad config file is refused: %s", async (source, cause) => {
    put(join(folder, "bindcheck.config.ts"), source);
    expect(await bindcheck(folder)).toEqual({ exitCode: 2, output: expect.stringContaining(cause) });
  });

  test.each([
    ...["--seed 1.5", "--seed -1", "--seed 0x10", "--seed 99999999999", "--signatures 1e3", "--values 0", "--jobs 0"],
    ...["--for 10", "--for 0s", "--for 1m1h", "--shard 0/2", "--shard 3/2", "--shard 1", "--runner vm", "--out="],
    ...["--checks valu", "--lang c,,go", "--known absent.json", "--config absent.ts", "--nope", "rnu", "--out file"],
  ])("%s is refused before any work", async (line) => {
    put(join(folder, "file"), "");
    expect(await bindcheck(folder, ...line.split(" "))).toEqual({
      exitCode: 2,
      output: expect.stringMatching(/^error/),
    });
    expect(run).not.toHaveBeenCalled();
  });

  test.each([
    [new UsageError("no such subject"), 2],
    [new ToolchainMissing("no cargo"), 3],
    [new TypeError("a bug"), 3],
  ])("%s gives its exit code, and the last report stays", async (error, exitCode) => {
    await publish(fullReport(), folder);
    run.mockRejectedValue(error);
    expect(await bindcheck(folder, "--out", ".")).toEqual({ exitCode, output: expect.stringContaining(error.message) });
    expect(readReport(folder)).toEqual(fullReport());
  });

  test("a signal stops the engine, and the report so far is written as incomplete", async () => {
    run.mockImplementation(async ({ signal }) => {
      process.kill(process.pid, "SIGINT");
      await once(signal!, "abort");
      return report();
    });
    expect((await bindcheck(folder, "--out", ".")).exitCode).toBe(3);
    expect(readReport(folder).incomplete).toBe(true);
  });

  test("shards have one hash of their work, which the seed changes and the machine does not", async () => {
    const work = async (line: string): Promise<string> => {
      await bindcheck(folder, "--out", ".", ...line.split(" "));
      return readReport(folder).shard!.work;
    };
    const first = await work("--shard 1/2");
    expect(await work("--shard 2/2 --jobs 7 --runner host")).toBe(first);
    expect(await work("--shard 2/2 --seed 2")).not.toBe(first);
  });
});

describe("replay", () => {
  test.each(["3fa", "bindcheck-report/cases/3fa41c"])("of %s fails while the case does, known or not", async (name) => {
    const out = join(folder, "bindcheck-report");
    await publish(fullReport(), out);
    replay.mockImplementation(async (_, options) => {
      const result = report({ findings: [finding({ known: true })] });
      putCases(result, options.out);
      return result;
    });
    expect((await bindcheck(folder, "replay", name, "--out", out)).exitCode).toBe(1);
    expect(replay.mock.lastCall).toMatchObject([asKnown(finding()), { subjects: ["weaveffi@0.26.0"] }]);
    expect(readReport(out)).toEqual(fullReport());
    expect(existsSync(join(out, "replay/cases/3fa41c/run.sh"))).toBe(true);
  });

  test("takes a known finding to another version, and passes when it is fixed", async () => {
    put(join(folder, "known.json"), JSON.stringify({ format: 1, findings: [asKnown(finding())] }));
    const result = await bindcheck(folder, "replay", "3fa41c", "--known", "known.json", "--subject", "weaveffi@1.0.0");
    expect(result).toEqual({ exitCode: 0, output: expect.stringContaining("It no longer fails") });
    expect(replay.mock.lastCall![1].subjects).toEqual(["weaveffi@1.0.0"]);
  });

  test("of a checkout's finding runs on that checkout, never on the release of the same number", async () => {
    const findings = [finding({ version: "0.26.0+abc" })];
    await publish(report({ findings, local: { checkouts: ["weaveffi=/checkout"] } }), folder);
    await bindcheck(folder, "replay", "3fa", "--out", ".");
    expect(replay.mock.lastCall![1].subjects).toEqual(["weaveffi=/checkout"]);
    await publish(report({ findings }), folder);
    expect((await bindcheck(folder, "replay", "3fa", "--out", ".")).exitCode).toBe(2);
  });

  test("into a folder of its own replaces the last replay there", async () => {
    await publish(fullReport(), join(folder, "run"));
    for (const id of ["3fa41c", "77b0e2"]) await bindcheck(folder, "replay", `run/cases/${id}`, "--out", "again");
    expect(readReport(join(folder, "again")).replay).toBe(true);
    expect(existsSync(join(folder, "again/replay"))).toBe(false);
  });

  test("warns of a --post-generate that it was not given, and does not run it", async () => {
    await publish({ ...fullReport(), local: { checkouts: [], postGenerate: "patch" } }, folder);
    expect((await bindcheck(folder, "replay", "3fa", "--out", ".")).output).toContain("had --post-generate patch");
    expect(replay.mock.lastCall![1].postGenerate).toBeUndefined();
  });

  test.each([
    ["3f", "fits several findings"],
    ["zz", "No finding's id starts with"],
    ["cases/zz", "there is no such file"],
  ])("of %s is refused", async (name, cause) => {
    await publish(fullReport(), folder);
    const result = await bindcheck(folder, "replay", name, "--out", ".");
    expect(result).toEqual({ exitCode: 2, output: expect.stringContaining(cause) });
  });
});
