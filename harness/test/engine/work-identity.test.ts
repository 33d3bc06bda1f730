import { truncateSync } from "node:fs";
import { join } from "node:path";
import { execaSync } from "execa";
import { expect, test } from "vitest";
import { settingsFrom } from "../../src/commands/settings.js";
import { workDigest } from "../../src/engine/work-identity.js";
import { put, scratch } from "../report/samples.js";

const digestOf = (file: string) => workDigest(settingsFrom({ idl: [file], known: "none", out: "" }));

function project(imported: string): string {
  const folder = scratch();
  put(join(folder, "more.yml"), `format: 1\n${imported}\n`);
  return put(join(folder, "api.yml"), "format: 1\nimports: [more.yml]\nfunctions: [{ name: first }]\n");
}

test("a run's identity follows what its files import, and not where they lie", async () => {
  const [one, same, other] = await Promise.all(
    ["second", "second", "third"].map((name) => digestOf(project(`functions: [{ name: ${name} }]`))),
  );
  expect(same).toBe(one);
  expect(other).not.toBe(one);
});

test("a FIFO and a huge file are refused unread", async () => {
  const fifo = join(scratch(), "api.yml");
  execaSync("mkfifo", [fifo]);
  await expect(digestOf(fifo)).rejects.toThrow("not a regular file");
  const huge = put(join(scratch(), "api.yml"), "");
  truncateSync(huge, 2 ** 32);
  await expect(digestOf(huge)).rejects.toMatchObject({ name: "UsageError", message: expect.stringMatching(/4 Mi?B/) });
});
