import { readFileSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { parse } from "smol-toml";
import { digestOfFiles, filesBelow } from "../subjects/checkout.js";
import type { Checkout } from "../subjects/subject.js";
import { distinct } from "../support/distinct.js";

/** A crate inherits settings from its workspace. */
function manifestsAbove(folder: string, root: string): string[] {
  if (folder === root || folder === dirname(folder)) return [];
  return [join(dirname(folder), "Cargo.toml"), ...manifestsAbove(dirname(folder), root)];
}

/** With these come the files that a crate includes from outside its folder, and those that its build script watches. */
function readByCargo(folder: string): string[] {
  const rule = readFileSync(join(folder, "target/debug/libprobe.d"), "utf8");
  return rule.split(/(?<!\\)\s+/).map((path) => resolve(folder, path.replaceAll("\\ ", " ")));
}

/** The files and folders of a checkout that go into the library, from its root. `dependencies` was built with it. */
export function linkedPaths(dependencies: string, { root, crates }: Checkout): string[] {
  const lock = readFileSync(join(dependencies, "Cargo.lock"), "utf8");
  const packages = parse(lock)["package"] as { name: string; source?: string }[];
  const linked = packages.flatMap(({ name, source }) => (source === undefined ? (crates[name] ?? []) : []));
  const paths = [...linked, ...linked.flatMap((crate) => manifestsAbove(crate, root)), ...readByCargo(dependencies)];
  return distinct(paths.filter((path) => (path + sep).startsWith(root + sep)).map((path) => relative(root, path)));
}

function filesAt(path: string): string[] {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (entry === undefined) return [];
  return entry.isDirectory() ? filesBelow(path) : [path];
}

/** Of what a checkout has at these paths. */
export function digestOfPaths(root: string, paths: readonly string[]): string {
  return digestOfFiles(root, distinct(paths.flatMap((path) => filesAt(join(root, path)))).sort());
}
