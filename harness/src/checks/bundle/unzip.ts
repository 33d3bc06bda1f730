import { createWriteStream } from "node:fs";
import { mkdir, symlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import yauzl from "yauzl";
import { UsageError, messageOf } from "../../support/errors.js";

export const zipLimits = { entries: 100_000, bytes: 16 * 2 ** 30 };

/** yauzl refuses a name that leads out of the folder, and an entry that is larger than it says. */
export async function unzip(file: string, into: string): Promise<void> {
  const links = new Map<string, string>();
  let bytes = 0;
  try {
    const zip = await yauzl.openPromise(file);
    for await (const entry of zip.eachEntry()) {
      bytes += entry.uncompressedSize;
      if (zip.entryCount > zipLimits.entries || bytes > zipLimits.bytes)
        throw new Error(`it holds more than ${zipLimits.entries} files or ${zipLimits.bytes / 2 ** 30} GB`);
      const path = join(into, entry.fileName);
      await mkdir(entry.fileName.endsWith("/") ? path : dirname(path), { recursive: true });
      if (entry.fileName.endsWith("/")) continue;
      const content = await zip.openReadStreamPromise(entry);
      const isLink = entry.externalFileAttributes >>> 28 === 0o12 && entry.uncompressedSize < 4096;
      if (isLink) links.set(path, await text(content));
      else await pipeline(content, createWriteStream(path));
    }
    // Last, so that nothing is written through one.
    for (const [path, target] of links) await symlink(target, path);
  } catch (error) {
    throw new UsageError(`${file}: cannot unpack it: ${messageOf(error)}.`);
  }
}
