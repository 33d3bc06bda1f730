import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readReport } from "../../src/report/read-report.js";
import { checkOut } from "../../src/report/write-report.js";
import { finding, fullReport, publish, put, report, scratch } from "./samples.js";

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

test.each(["report.json", "report.html", "cases", "report.md/inner"])("a foreign %s is refused", (path) => {
  const out = scratch();
  put(join(out, path), "mine");
  expect(() => checkOut(out)).toThrow(/is in the way.*--out/);
});

test("a file is refused as the folder or above it, and a check makes no folder", () => {
  const folder = scratch();
  const file = put(join(folder, "file"), "");
  expect(() => checkOut(file)).toThrow("is not a folder");
  expect(() => checkOut(join(file, "below"))).toThrow("is not a folder");
  checkOut(join(folder, "a/b"));
  expect(readdirSync(folder)).toEqual(["file"]);
});

test("nothing is written through a link, or removed outside the folder", async () => {
  const [out, elsewhere] = [scratch(), scratch()];
  mkdirSync(join(out, "cases"));
  symlinkSync(elsewhere, join(out, "cases/3fa41c"));
  await publish(report({ findings: [finding()] }), out);
  expect(readdirSync(elsewhere)).toEqual([]);
  put(join(out, ".bindcheck-files.json"), JSON.stringify({ files: { "../x": "0" } }));
  expect(() => checkOut(out)).toThrow("is not bindcheck's list of its own files");
});

test("two runs that end at once leave one whole report", async () => {
  const out = scratch();
  await Promise.all(["a", "b"].map((id) => publish(report({ findings: [finding({ id })] }), out)));
  expect(readdirSync(join(out, "cases"))).toEqual(readReport(out).findings.map(({ id }) => id));
});
