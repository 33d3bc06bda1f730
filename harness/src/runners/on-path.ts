import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Where `PATH` finds a program. */
export function onPath(program: string): string | undefined {
  return (process.env["PATH"] ?? "")
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(isExecutable);
}

/** Debian puts some programs in a folder that only root's `PATH` has. */
export function hasSystemProgram(program: string): boolean {
  return onPath(program) !== undefined || isExecutable(join("/usr/sbin", program));
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
