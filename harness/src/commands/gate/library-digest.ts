import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CrateBuilder } from "../../build/crate-builder.js";
import { digestOfPaths, linkedPaths } from "../../build/linked-files.js";
import { digest } from "../../support/digest.js";

/**
 * Tells whether two subjects make the same library of the same crate. It goes by what is compiled, because the bytes
 * of a library hold the paths of its sources, and so differ between any two checkouts.
 */
export async function libraryDigest(crateBuilder: CrateBuilder): Promise<string> {
  const folder = await crateBuilder.dependencies("shared");
  const checkout = (await crateBuilder.snapshot())?.checkout ?? crateBuilder.subject.source.checkout;
  const paths = checkout ? linkedPaths(folder, checkout) : [];
  const linked = checkout && paths.length > 0 && digestOfPaths(checkout.root, paths);
  return digest(readFileSync(join(folder, "Cargo.lock"), "utf8"), linked || "");
}
