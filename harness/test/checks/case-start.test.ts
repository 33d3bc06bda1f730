import { utimes } from "node:fs/promises";
import { join } from "node:path";
import { execa } from "execa";
import { withDir } from "tmp-promise";
import { expect, test } from "vitest";
import { projectFiles } from "../../src/support/project-files.js";
import { writeFiles } from "../../src/support/write-files.js";

test("run.sh makes the case's crate newer than any library in a shared target folder", () =>
  withDir(
    async ({ path }) => {
      const old = ["crate/src/lib.rs", "crate/support/src/lib.rs"];
      const script = `${projectFiles("consumers/case")["start.sh"]}\nfind crate -type f -mtime -1`;
      await writeFiles(path, { "run.sh": script, ...Object.fromEntries(old.map((file) => [file, ""])) });
      for (const file of old) await utimes(join(path, file), 86400, 86400);
      const { stdout } = await execa("sh", ["run.sh"], { cwd: path });
      expect(stdout.split("\n")).toEqual(["crate/src/lib.rs", "== The fault is gone."]);
    },
    { unsafeCleanup: true },
  ));
