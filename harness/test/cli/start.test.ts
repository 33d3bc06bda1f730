import { existsSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { projectPath } from "../../src/support/project-files.js";
import { fullReport, publish, scratch } from "../report/samples.js";

test("npm start takes paths from the user's folder, and passes the exit code on", async () => {
  const cwd = scratch();
  const start = (...args: string[]) =>
    execa("npm", ["start", "--prefix", projectPath(), "--", ...args], { cwd, reject: false });
  await publish({ ...fullReport(), shard: { index: 1, count: 1, work: "w" } }, join(cwd, "one"));
  expect(await start("merge", "one")).toMatchObject({ exitCode: 1, stdout: expect.stringContaining("2 new findings") });
  expect(existsSync(join(cwd, "bindcheck-report/report.html"))).toBe(true);
});
