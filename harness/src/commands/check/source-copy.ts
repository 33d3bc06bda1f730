import { existsSync, readFileSync } from "node:fs";
import { cp } from "node:fs/promises";
import { basename, dirname, join, resolve, sep } from "node:path";
import { parse } from "smol-toml";
import { decode } from "../../model/file/decode.js";
import type { Table } from "../../model/options.js";

/** Cargo will say what is wrong with one that cannot be read. */
function manifestIn(folder: string): Table {
  const path = join(folder, "Cargo.toml");
  try {
    return parse(decode(readFileSync(path), path));
  } catch {
    return {};
  }
}

export function workspaceOf(folder: string): string {
  for (let above = folder; ; above = dirname(above)) {
    if ("workspace" in manifestIn(above)) return above;
    if (dirname(above) === above) return folder;
  }
}

function pathsIn(table: unknown): string[] {
  if (typeof table !== "object" || table === null) return [];
  return Object.entries(table).flatMap(([key, value]) =>
    key === "path" && typeof value === "string" ? [value] : pathsIn(value),
  );
}

function isOutput(path: string): boolean {
  return basename(path) === ".git" || basename(path) === "node_modules" || existsSync(join(path, "CACHEDIR.TAG"));
}

/**
 * Copies a crate's workspace, and those of the crates that it reaches by a path. Each lies below `into` under its
 * whole path, so that relative paths between them still hold.
 */
export async function copySources(crate: string, into: string): Promise<void> {
  const copied: string[] = [];
  const open = [crate];
  for (const folder of open) {
    if (copied.some((root) => (folder + sep).startsWith(root + sep))) continue;
    const root = workspaceOf(folder);
    copied.push(root);
    const filter = (path: string): boolean => {
      if (basename(path) === "Cargo.toml") {
        const reached = pathsIn(manifestIn(dirname(path))).map((each) => resolve(dirname(path), each));
        open.push(...reached.filter((each) => existsSync(join(each, "Cargo.toml"))));
      }
      return path === root || (!isOutput(path) && !copied.includes(path));
    };
    await cp(root, join(into, root), { recursive: true, verbatimSymlinks: true, filter });
  }
}
