import { readFileSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { parse } from "smol-toml";
import type { CrateBuilder } from "../../build/crate-builder.js";
import { filesBelow } from "../../subjects/checkout.js";
import { digest } from "../../support/digest.js";

/**
 * Tells whether two subjects make the same library of the same crate. It goes by what is compiled, because the bytes
 * of a library hold the paths of its sources, and so differ between any two checkouts.
 */
export async function libraryDigest(crateBuilder: CrateBuilder): Promise<string> {
  const folder = await crateBuilder.dependencies("shared");
  const lock = readFileSync(join(folder, "Cargo.lock"), "utf8");
  const { checkout } = crateBuilder.subject.source;
  if (checkout === undefined) return digest(lock, []);
  const { root, crates } = checkout;
  const packages = parse(lock)["package"] as { name: string; source?: string }[];
  const linked = packages.flatMap(({ name, source }) => (source === undefined ? (crates[name] ?? []) : []));
  const paths = [...linked, ...linked.flatMap((crate) => manifestsAbove(crate, root)), ...readByCargo(folder)];
  const inside = paths.filter((path) => (path + sep).startsWith(root + sep));
  const files = [...new Set(inside.flatMap(filesAt))].sort();
  return digest(
    lock,
    files.map((file) => [relative(root, file), readFileSync(file, "base64")]),
  );
}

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

function filesAt(path: string): string[] {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (entry === undefined) return [];
  return entry.isDirectory() ? filesBelow(path) : [path];
}
