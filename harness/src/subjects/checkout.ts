import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { cp } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
import { parse } from "smol-toml";
import { UsageError, messageOf } from "../support/errors.js";
import type { Checkout, Source, Subject } from "./subject.js";

/** Build products and version control, at the root or beside a manifest. `src/build` and the like are source. */
const notSource = new Set(["target", ".git", "node_modules", "bindcheck-report"]);

export function filesBelow(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  // A report that was written into the checkout is not part of it.
  if (entries.some(({ name }) => name === ".bindcheck-files.json" || name === ".bindcheck-lock")) return [];
  const isProject = entries.some(({ name }) => name === "Cargo.toml" || name === "package.json" || name === ".git");
  return entries.flatMap((entry) => {
    if (isProject && notSource.has(entry.name)) return [];
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesBelow(path);
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
  });
}

interface Manifest {
  readonly package?: { readonly name?: unknown; readonly version?: unknown };
  readonly workspace?: { readonly package?: { readonly version?: unknown } };
}

function readManifest(path: string): Manifest {
  try {
    return parse(readFileSync(path, "utf8")) as Manifest;
  } catch {
    // A checkout may hold templates and broken fixtures under this name.
    return {};
  }
}

/** Finds the subject's crates in a checkout. The digest changes whenever one of its files does. */
export function readCheckout(subject: Subject, path: string): { source: Source; digest: string } {
  const root = resolve(path);
  let files: string[];
  try {
    files = filesBelow(root);
  } catch (error) {
    throw new UsageError(`Cannot read the checkout of ${subject.name}: ${messageOf(error)}. Give its root folder.`);
  }
  const manifests = files
    .filter((file) => basename(file) === "Cargo.toml")
    .sort((a, b) => b.length - a.length)
    .map((file) => ({ folder: dirname(file), ...readManifest(file) }));
  // Of two crates with one name, the one nearer the root comes later, and wins.
  const crates = Object.fromEntries(
    manifests.flatMap((each) => (typeof each.package?.name === "string" ? [[each.package.name, each.folder]] : [])),
  );
  const main = manifests.findLast((each) => each.package?.name === subject.mainCrate);
  const workspace = manifests.find((each) => each.workspace && main?.folder.startsWith(each.folder));
  const version = [main?.package?.version, workspace?.workspace?.package?.version].find((v) => typeof v === "string");
  if (main === undefined || version === undefined) {
    throw new UsageError(
      `${root} is not a checkout of ${subject.name}: it has no crate ${subject.mainCrate} with a version. Give the root of the checkout.`,
    );
  }
  return { source: { version, checkout: { root, crates } }, digest: digestOfFiles(root, files) };
}

/** The same for equal files in another place. */
export function digestOfFiles(root: string, files: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`\0${relative(root, file)}\0`).update(readFileSync(file));
  return hash.digest("hex").slice(0, 12);
}

/** A link is copied as the file that it points to, so that no edit of the copy can reach the original. */
export async function copyTree(from: string, to: string): Promise<void> {
  for (const file of filesBelow(from)) await cp(file, join(to, relative(from, file)), { dereference: true });
}

/** Where its crates lie in a copy at `root`. */
export function movedCheckout(checkout: Checkout, root: string): Checkout {
  const crates = Object.entries(checkout.crates).map(([name, path]) => [
    name,
    join(root, relative(checkout.root, path)),
  ]);
  return { root, crates: Object.fromEntries(crates) };
}
