import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readReport } from "../../src/report/read-report.js";
import { ReportNotWritten, reportingTo } from "../../src/report/write-report.js";
import { snapshot } from "../../src/support/read-files.js";
import { finding, fullReport, publish, put, report, scratch } from "./samples.js";

const disk = vi.hoisted(() => ({ writes: Infinity, renames: Infinity }));
vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  const failing =
    <T extends (...args: never[]) => void>(real: T, budget: keyof typeof disk) =>
    (...args: Parameters<T>) => {
      if (String(args[0]).includes(".bindcheck-new") && disk[budget]-- <= 0) throw new Error("ENOSPC: no space left");
      real(...args);
    };
  return { ...fs, writeFileSync: failing(fs.writeFileSync, "writes"), renameSync: failing(fs.renameSync, "renames") };
});

const checkOut = (out: string) => reportingTo(out, () => {});

test("a run replaces the last one's files, and keeps the user's", async () => {
  const out = scratch();
  await publish(fullReport(), out);
  expect(readReport(out)).toEqual(fullReport());
  expect(statSync(join(out, "cases/3fa41c/run.sh")).mode & 0o100).toBe(0o100);
  const theirs = ["notes.txt", "cases/3fa41c/notes.txt", "cases/77b0e2/run.sh"].map((p) => put(join(out, p), "mine"));
  await publish(report(), out);
  expect(theirs.map((path) => readFileSync(path, "utf8"))).toEqual(["mine", "mine", "mine"]);
  expect(readdirSync(join(out, "cases"), { recursive: true }).sort()).toEqual([
    "3fa41c",
    "3fa41c/notes.txt",
    "77b0e2",
    "77b0e2/run.sh",
  ]);
  expect(readReport(out)).toEqual(report());
});

test("a case goes beside a folder that the user has edited", async () => {
  const out = scratch();
  await publish(report({ findings: [finding()] }), out);
  const edited = put(join(out, "cases/3fa41c/run.sh"), "mine");
  await publish(report({ findings: [finding()] }), out);
  expect(readReport(out).findings[0]!.case).toBe("cases/3fa41c-2");
  expect(existsSync(join(out, "cases/3fa41c-2/run.sh"))).toBe(true);
  expect(readFileSync(edited, "utf8")).toBe("mine");
});

test.each(["report.json", "report.html", "cases", "report.md/inner"])("a foreign %s is refused", async (path) => {
  const out = scratch();
  put(join(out, path), "mine");
  await expect(checkOut(out)).rejects.toThrow(/is in the way.*--out/);
});

test("a file is refused as the folder or above it, and a check makes no folder", async () => {
  const folder = scratch();
  const file = put(join(folder, "file"), "");
  await expect(checkOut(file)).rejects.toThrow("is not a folder");
  await expect(checkOut(join(file, "below"))).rejects.toThrow("is not a folder");
  await checkOut(join(folder, "a/b"));
  expect(readdirSync(folder)).toEqual(["file"]);
});

test("nothing is written through a link, or removed outside the folder", async () => {
  const [out, elsewhere] = [scratch(), scratch()];
  mkdirSync(join(out, "cases"));
  symlinkSync(elsewhere, join(out, "cases/3fa41c"));
  await publish(report({ findings: [finding()] }), out);
  expect(readdirSync(elsewhere)).toEqual([]);
  put(join(out, ".bindcheck-files.json"), JSON.stringify({ files: { "../x": "0" } }));
  await expect(checkOut(out)).rejects.toThrow("is not bindcheck's list of its own files");
});

test("a second run is refused while the first has the folder, and not after it", async () => {
  const out = scratch();
  await reportingTo(out, async (write) => {
    await expect(publish(report(), out)).rejects.toMatchObject({
      name: "UsageError",
      message: expect.stringContaining("Another run"),
    });
    write(report({ seed: 7 }), () => "");
  });
  expect(readReport(out).seed).toBe(7);
  await publish(report(), out);
  expect(readdirSync(out).filter((name) => name.startsWith("."))).toEqual([".bindcheck-files.json"]);
});

test.each([0, 1, 3, 6])("a disk that fills after %i files leaves the last report as it was", async (writes) => {
  const out = scratch();
  await publish(fullReport(), out);
  const before = [await snapshot(out), readdirSync(out, { recursive: true })];
  disk.writes = writes;
  const writing = publish(report({ findings: [finding({ id: "fresh" })] }), out);
  await expect(writing.finally(() => (disk.writes = Infinity))).rejects.toThrow(ReportNotWritten);
  expect([await snapshot(out), readdirSync(out, { recursive: true })]).toEqual(before);
});

test.each([0, 1, 3, 5])("what is left by an end after %i renames is ours to the next run", async (renames) => {
  const out = scratch();
  await publish(fullReport(), out);
  disk.renames = renames;
  const writing = publish(report({ findings: [finding({ id: "fresh" })] }), out);
  await expect(writing.finally(() => (disk.renames = Infinity))).rejects.toThrow(ReportNotWritten);
  await publish(report(), out);
  expect(existsSync(join(out, "cases"))).toBe(false);
});
