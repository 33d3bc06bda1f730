import { readFile, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { withDir } from "tmp-promise";
import { expect, test } from "vitest";
import { Journal } from "../../strength/journal.js";
import { changeOf, idOf, mutantsOf } from "../../strength/mutant.js";
import { type Fate, firstOf } from "../../strength/trial.js";

const output = new Map([["api.py", "def close(p0):\n    release(p0)\n    p0.at = 0\n"]]);
const [dropped, unassigned] = mutantsOf(output);
const inFolder = (work: (path: string) => Promise<void>) => withDir(({ path }) => work(path), { unsafeCleanup: true });

test("fates outlive the process, and only a survivor leaves its diff", () =>
  inFolder(async (path) => {
    const tried = [
      { mutant: dropped!, fate: "survived" },
      { mutant: unassigned!, fate: "run", by: "a leak" },
    ] as const;
    const journal = new Journal(path, "work");
    journal.add("lane", { mutant: dropped!, fate: "open" }, changeOf(output, dropped!));
    journal.add("lane", tried[1], changeOf(output, unassigned!));
    journal.add("lane", tried[0]);
    expect(new Journal(path, "work").of("lane")).toEqual(tried);
    expect(await readdir(path)).toEqual([`${idOf(dropped!)}.diff`, "fates.json"].sort());
    expect(await readFile(join(path, `${idOf(dropped!)}.diff`), "utf8")).toContain("-    release(p0)\n+    pass\n");
  }));

test("fates of other work, or a damaged file, are refused and kept", () =>
  inFolder(async (path) => {
    new Journal(path, "work").add("lane", { mutant: dropped!, fate: "run" }, "");
    expect(() => new Journal(path, "other")).toThrow("is for other options");
    expect(new Journal(path, "work").of("lane")).toHaveLength(1);
    await writeFile(join(path, "fates.json"), "{");
    expect(() => new Journal(path, "work")).toThrow("is not a list of fates");
  }));

test("a smaller sample is the start of a larger one, and the stillborn do not fill it", () => {
  const fates: Fate[] = ["stillborn", "run", "stillborn", "survived", "stillborn", "audit"];
  const tried = fates.map((fate) => ({ mutant: dropped!, fate }));
  expect(firstOf(tried, 2)).toEqual({ taken: tried.slice(0, 4), lacking: 0 });
  expect(firstOf(tried, 5)).toEqual({ taken: tried, lacking: 2 });
});
