import { readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type TomlTable, parse, stringify } from "smol-toml";
import type { Fault } from "../../model/fault.js";
import type { Mend } from "../../model/mend.js";
import { cachedFolder } from "../../runners/cache.js";
import { copyTree } from "../../subjects/checkout.js";
import { digest } from "../../support/digest.js";
import { textFiles } from "../../support/read-files.js";
import { writeFiles } from "../../support/write-files.js";
import { unmendedFault } from "../build-faults.js";
import type { CrateBuilder } from "../crate-builder.js";
import { applyMends } from "./apply-mends.js";
import { editedCrates } from "./crate-edits.js";
import { mendsKey } from "./mends-key.js";
import { type Patch, patchIn } from "./patch.js";

/** Thrown out of the cache's filling, so that no copy is kept as whole. */
class Unmended extends Error {
  constructor(readonly fault: Fault) {
    super(fault.title);
  }
}

/** Cargo hides a released crate's warnings, and not a copy's. They would stand before every error of a batch. */
async function silence(crate: string): Promise<void> {
  const path = join(crate, "Cargo.toml");
  const manifest = parse(await readFile(path, "utf8")) as TomlTable;
  await writeFile(path, `${stringify({ ...manifest, lints: { rust: { warnings: "allow" } } })}\n`);
}

async function fill(folder: string, ordinary: CrateBuilder, mends: readonly Mend[]): Promise<void> {
  const { source, version } = ordinary.subject;
  const listing = join(folder, "metadata.json");
  await ordinary.writeMetadata(listing);
  const { packages } = JSON.parse(await readFile(listing, "utf8")) as {
    packages: { name: string; version: string; manifest_path: string }[];
  };
  await rm(listing);
  const patch = patchIn(folder, source, editedCrates(mends));
  if (source.checkout && patch.source.checkout && patch.source !== source)
    await copyTree(source.checkout.root, patch.source.checkout.root);
  for (const [crate, copy] of Object.entries(patch.copies)) {
    const named = packages.filter(({ name }) => name === crate);
    const original = named.find((each) => each.version === source.version) ?? named[0];
    if (original && source.checkout?.crates[crate] === undefined) {
      await copyTree(dirname(original.manifest_path), copy);
      await silence(copy);
    }
    const { changed, unmended } = applyMends(original ? await textFiles(copy) : new Map(), mends, crate);
    const why = original ? `An anchor matches nowhere in ${crate}.` : `${version} is not built with a crate ${crate}.`;
    if (unmended !== undefined) throw new Unmended(unmendedFault(unmended, why));
    await writeFiles(copy, Object.fromEntries(changed));
  }
}

/** Copies the crates that the mends edit into the cache, and edits them there. `mends` hold no edit of the output. */
export async function copyCrates(ordinary: CrateBuilder, mends: readonly Mend[]): Promise<Patch | Fault> {
  const { name, source } = ordinary.subject;
  // The folder of the dependencies is named for the toolchain, the manifest and what is linked of the subject.
  const key = `${name}-${source.version}-${digest(await ordinary.dependencies("shared"), mendsKey(mends))}`;
  try {
    const folder = await cachedFolder("mended", key, (dir) => fill(dir, ordinary, mends), ordinary.executor);
    return patchIn(folder, source, editedCrates(mends));
  } catch (error) {
    if (error instanceof Unmended) return error.fault;
    throw error;
  }
}
