import * as fs from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Files } from "./project-files.js";

export async function writeFiles(folder: string, files: Files): Promise<void> {
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
}

export interface OutFile {
  /** Relative to the folder, with forward slashes. */
  readonly path: string;
  readonly content: Buffer | string;
  readonly mode?: number;
}

export function writeWhole(folder: string, { path, content, mode }: OutFile): void {
  const target = join(folder, path);
  const partial = `${target}.${process.pid}.partial`;
  fs.mkdirSync(dirname(target), { recursive: true });
  fs.writeFileSync(partial, content, { mode, flag: "wx" });
  fs.renameSync(partial, target);
}
