import { existsSync } from "node:fs";
import { readFile, readdir, utimes } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { cacheDir, cachedFolder, isCached } from "../runners/cache.js";
import type { Waiter } from "../runners/lock.js";
import { copyTree, digestOfFiles, filesBelow, movedCheckout } from "../subjects/checkout.js";
import type { Resolved } from "../subjects/resolve.js";
import type { Checkout } from "../subjects/subject.js";
import { digest } from "../support/digest.js";
import { HarnessError } from "../support/errors.js";
import { writeWhole } from "../support/write-files.js";
import { digestOfPaths, linkedPaths } from "./linked-files.js";

const area = "snapshots";
const recordFile = "linked.json";
const recordSchema = z.object({ manifest: z.string(), paths: z.array(z.string()), digest: z.string() });

/**
 * A copy of a checkout in the cache, with which the reference crate is built. It stands for every checkout that has the
 * same linked files, wherever that lies. So an edit of a template costs neither the dependencies nor a library again.
 */
export class Snapshot {
  readonly checkout: Checkout;

  private constructor(
    private readonly original: Checkout,
    private readonly folder: string,
    private readonly manifest: string,
  ) {
    this.checkout = movedCheckout(original, join(folder, "tree"));
  }

  /** `manifest` is the reference crate's, which decides what is linked. */
  static async of(
    { name, version }: Resolved,
    original: Checkout,
    manifest: string,
    waiter: Waiter,
  ): Promise<Snapshot> {
    const own = digest(moved(manifest, original.root, ""));
    const isAlike = async (key: string): Promise<boolean> => {
      const text = await readFile(join(cacheDir(), area, key, recordFile), "utf8").catch(() => "null");
      const { data: record } = recordSchema.safeParse(JSON.parse(text));
      return record?.manifest === own && digestOfPaths(original.root, record.paths) === record.digest;
    };
    let key = `${name}-${version}-${own}`;
    for (const other of (await readdir(join(cacheDir(), area)).catch(() => [])).sort()) {
      if (!other.startsWith(`${name}-`) || !isCached(area, other) || !(await isAlike(other))) continue;
      key = other;
      break;
    }
    const fill = async (folder: string): Promise<void> => {
      const tree = join(folder, "tree");
      await copyTree(original.root, tree);
      const files = filesBelow(tree);
      if (!version.endsWith(`+${digestOfFiles(tree, files)}`))
        throw new HarnessError(`${original.root} changed while it was read. Run the command again.`);
      // Should it be copied again, it must not look newer than what was compiled from it.
      for (const file of files) await utimes(file, 86400, 86400);
    };
    return new Snapshot(original, await cachedFolder(area, key, fill, waiter), own);
  }

  /** The manifest with its paths leading here. */
  applied(manifest: string): string {
    return moved(manifest, this.original.root, this.checkout.root);
  }

  /** Only a build shows which files are linked. From then on, other checkouts can be compared with this one. */
  learnFrom(dependencies: string): void {
    if (existsSync(join(this.folder, recordFile))) return;
    const paths = linkedPaths(dependencies, this.checkout);
    const record = { manifest: this.manifest, paths, digest: digestOfPaths(this.checkout.root, paths) };
    writeWhole(this.folder, { path: recordFile, content: JSON.stringify(record) });
  }
}

/** A path stands in a manifest as it would in JSON. */
function moved(manifest: string, from: string, to: string): string {
  const [before, after] = [from, to].map((path) => JSON.stringify(path).slice(0, -1));
  return manifest.replaceAll(`${before}/`, () => `${after}/`).replaceAll(`${before}"`, () => `${after}"`);
}
