import { join } from "node:path";
import { execa } from "execa";
import { type TestContext, afterEach, describe, expect, test, vi } from "vitest";
import { Executor } from "../../src/build/executor.js";
import { installRuntime } from "../../src/build/runtime-package.js";
import { run } from "../../src/engine/run.js";
import { runtime } from "../../src/subjects/boltffi/runtime.js";
import { wasmLane } from "../../src/subjects/boltffi/styles/wasm.js";
import { type Resolved, resolveSubject } from "../../src/subjects/resolve.js";
import { ToolchainMissing } from "../../src/support/errors.js";
import type { Files } from "../../src/support/project-files.js";
import { writeFiles } from "../../src/support/write-files.js";
import { caseFile, check, plant, scratchFolder, shareExecutor, skipMissing } from "./support.js";

const { runner } = await shareExecutor();
const released = resolveSubject("boltffi");
const lane = { subjects: ["boltffi"], languages: ["wasm"] } as const;

afterEach(() => vi.unstubAllEnvs());

function install(subject: Resolved = released): Promise<string | undefined> {
  return installRuntime(new Executor(runner, 1, () => {}), subject, wasmLane);
}

async function requireNode(context: TestContext): Promise<void> {
  await runner.open("node").catch((error: Error) => skipMissing(context, error.message));
}

describe("the runtime package", () => {
  const manifest = (version = released.version) =>
    JSON.stringify({ name: runtime.name, version, type: "module", main: "dist/index.js" });
  const standIn = { "package.json": manifest(), "dist/index.js": "export {};", "dist/index.d.ts": "export {};" };

  async function folderOf(context: TestContext, files: Files): Promise<string> {
    await requireNode(context);
    const folder = await scratchFolder(context);
    await writeFiles(folder, files);
    return folder;
  }

  test("leaves the lane not run, before any build, when it cannot be had", async (context) => {
    const folder = await folderOf(context, {});
    vi.stubEnv(runtime.variable, join(folder, "absent"));
    const builds = vi.spyOn(Executor.prototype, "install");
    context.onTestFinished(() => builds.mockRestore());
    const { lanes, findings, errors } = await run({
      ...{ ...lane, idl: [caseFile("clean.yml")], seed: 1, signatures: 0, values: 1, known: [] },
      ...{ runner: "auto", jobs: 1, out: join(folder, "out") },
    });
    const reason = expect.stringContaining(`Set ${runtime.variable} to a folder or tarball`);
    expect(lanes).toMatchObject([{ status: "not-run", reason, signatures: 0 }]);
    expect(lanes[0]!.checks.filter(({ ran }) => ran)).toEqual([]);
    expect([...findings, ...errors]).toEqual([]);
    expect(builds).not.toHaveBeenCalled();
  });

  test.for([
    ["an empty folder", {}, "no npm package"],
    ["another version", { ...standIn, "package.json": manifest("0.31.0") }, "0.31.0"],
    ["a package that is not built", { "package.json": manifest() }, "Build it first"],
  ] as const)("is not taken from %s", async ([, files, cause], context) => {
    vi.stubEnv(runtime.variable, await folderOf(context, files));
    const failure = await install().catch((error: unknown) => error);
    expect(failure).toBeInstanceOf(ToolchainMissing);
    expect(String(failure)).toContain(cause);
  });

  test("is installed afresh when the folder changes", async (context) => {
    const folder = await folderOf(context, standIn);
    vi.stubEnv(runtime.variable, folder);
    const first = await install();
    expect(await install()).toBe(first);
    await writeFiles(folder, { "dist/index.js": "export const changed = true;" });
    expect(await install()).not.toBe(first);
  });

  test("is taken from a tarball", async (context) => {
    const files = Object.entries(standIn).map(([path, text]) => [`package/${path}`, text]);
    const cwd = await folderOf(context, Object.fromEntries(files));
    await execa("tar", ["-czf", "runtime.tgz", "package"], { cwd });
    vi.stubEnv(runtime.variable, join(cwd, "runtime.tgz"));
    expect(await install()).toBeDefined();
  });

  test("is built from a checkout", async (context) => {
    await requireNode(context);
    const root = join(runner.workDir, "checkout");
    const compilerOptions = { outDir: "dist", declaration: true, module: "es2020", lib: ["es5"], types: [] };
    await writeFiles(join(root, "runtime/typescript"), {
      "package.json": manifest(),
      "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
      "src/index.ts": "export const built: boolean = true;",
    });
    vi.stubEnv(runtime.variable, "");
    const source = { ...released.source, checkout: { root, crates: {} } };
    expect(await install({ ...released, source })).toBeDefined();
  });
});

test("the lane is silent on sound shapes, and sees a planted wrong value", async (context) => {
  await requireNode(context);
  // Even where lanes are required: not every registry has the package.
  await install().catch((error: Error) => {
    if (error instanceof ToolchainMissing) context.skip(error.message);
    throw error;
  });
  const clean = await check(context, lane);
  expect(clean.findings).toEqual([]);
  expect(clean.lanes).toMatchObject([{ signatures: 2 }]);

  const postGenerate = plant("probe_node.ts", String.raw`s/writeI32\(value\.y\)/writeI32(value.y ^ 1)/`);
  const { findings } = await check(context, { ...lane, postGenerate, shrink: false });
  expect(findings).toMatchObject([{ check: "value", language: "wasm" }]);
});
