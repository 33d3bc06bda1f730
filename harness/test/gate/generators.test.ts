import { existsSync, readdirSync } from "node:fs";
import { cp, readFile, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readReport } from "../../src/index.js";
import { cacheDir, cachedFolder } from "../../src/runners/cache.js";
import { weaveffi } from "../../src/subjects/weaveffi/subject.js";
import { digest } from "../../src/support/digest.js";
import { bindcheck } from "../cli/in-process.js";
import { caseFile, check } from "../lanes/support.js";
import { put, scratch, withAnyCost } from "../report/samples.js";
import { gated } from "./support.js";

/** Where cargo unpacked a crate, under either runner. */
function installedSource(crate: string): string {
  const homes = [join(cacheDir(), "cargo/home"), process.env["CARGO_HOME"] ?? join(homedir(), ".cargo")];
  const registries = homes.map((home) => join(home, "registry/src")).filter(existsSync);
  return registries.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name, crate))).find(existsSync)!;
}

/** Its path and content are stable, so the generator is built only once. */
function brokenWeaveffi(template: string, from: string, to: string): Promise<string> {
  const crate = `weaveffi-cli-${weaveffi.defaultVersion}`;
  return cachedFolder("tests", `${crate}-${digest(template, from, to)}`, async (folder) => {
    await cp(installedSource(crate), folder, { recursive: true });
    const text = await readFile(join(folder, template), "utf8");
    expect(text).toContain(from);
    await writeFile(join(folder, template), text.replace(from, to));
  });
}

test("a WeaveFFI with one broken template fails on that lane alone, whole or in shards", async (context) => {
  await check(context, { languages: ["python"], checks: ["generate"] });
  const folder = await brokenWeaveffi("src/targets/python/runtime/core.py", "        _run_free(run)", "        pass");
  const head = `weaveffi=${folder}`;
  const whole = await gated(context, {
    base: "weaveffi",
    head,
    languages: ["python", "ruby"],
    idl: [caseFile("clean.yml")],
  });
  expect(whole).toMatchObject({ exitCode: 1, causes: [{ known: false, severity: "leak" }] });
  expect(new Set(whole.findings.map(({ language }) => language))).toEqual(new Set(["python"]));
  expect(whole.gate!.lanes).toMatchObject([
    { language: "python", skipped: false, changes: [{ path: "probe/probe.py", added: 1, removed: 1 }] },
    { language: "ruby", skipped: true, changes: [] },
  ]);
  expect(whole.lanes.find(({ language }) => language === "ruby")!.images?.join() ?? "").not.toContain("ruby");

  const cwd = scratch();
  const flags = "--lang python,ruby --checks generate,build,value,ownership --signatures 0 --values 8 --known none";
  const shard = async (index: number) => {
    const own = ["--idl", caseFile("clean.yml"), "--shard", `${index}/3`, "--out", `${index}`];
    return (await bindcheck(cwd, "gate", "--base", "weaveffi", "--head", head, ...flags.split(" "), ...own)).exitCode;
  };
  expect([await shard(1), await shard(2), await shard(3)]).toEqual([1, 0, 0]);
  expect((await bindcheck(cwd, "merge", "1", "2", "3", "--out", "all")).exitCode).toBe(1);
  const merged = readReport(join(cwd, "all"));
  expect(merged).toMatchObject({ findings: withAnyCost(whole.findings), lanes: whole.lanes });
  expect(merged.gate!.lanes).toEqual(whole.gate!.lanes.map((lane) => ({ ...lane, baseCached: true })));
});

test("UniFFI's async leak is introduced from 0.31.1 to 0.31.0, and fixed the other way", async (context) => {
  const text = 'version: "0.13.0"\nfunctions:\n  - { name: later, async: true, return: i32 }\n';
  const choices = { languages: ["python"], idl: [put(join(scratch(), "api.yml"), text)], shrink: false };
  const back = await gated(context, { base: "uniffi@0.31.1", head: "uniffi@0.31.0", ...choices });
  expect(back).toMatchObject({ exitCode: 1, introduced: [{ check: "ownership" }] });
  const forth = await gated(context, { base: "uniffi@0.31.0", head: "uniffi@0.31.1", ...choices });
  expect(forth).toMatchObject({ exitCode: 0, fixed: [{ id: back.introduced[0]!.id }] });
});
