import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import { expect, onTestFinished } from "vitest";
import { readInterfaceFile } from "../../src/subjects/interface-file.js";
import { UsageError } from "../../src/support/errors.js";

type Contents = Record<string, string | Uint8Array>;

/** A folder that holds these files until the test ends. */
export function folderWith(files: Contents): string {
  const folder = mkdtempSync(join(tmpdir(), "bindcheck files "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Reads the first of these files. */
export function read(files: Contents): ReturnType<typeof readInterfaceFile> {
  return readInterfaceFile(join(folderWith(files), Object.keys(files)[0]!));
}

/** The message with which the file is refused, without the folder. */
export async function refusal(files: Contents, name = Object.keys(files)[0]!): Promise<string> {
  const folder = folderWith(files);
  const error: unknown = await readInterfaceFile(join(folder, name)).catch((caught: unknown) => caught);
  expect(error).toBeInstanceOf(UsageError);
  return (error as UsageError).message.replaceAll(folder + sep, "");
}
