import { createHash } from "node:crypto";
import { createReadStream, existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { decode } from "../../model/file/decode.js";
import type { HeaderVerdict } from "../layout/header/verdicts.js";

/** What `swift package compute-checksum` prints. */
export async function checksumOf(zip: string): Promise<string> {
  const hash = createHash("sha256");
  await pipeline(createReadStream(zip), hash);
  return hash.digest("hex");
}

function nearestPackage(folder: string): string | undefined {
  const path = join(folder, "Package.swift");
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : nearestPackage(dirname(folder));
}

/**
 * Nothing, unless the nearest `Package.swift` has a binary target with a checksum. That is often held in a variable,
 * so any in the file will do.
 */
export function checksumVerdict(zip: string, checksum: string): HeaderVerdict | undefined {
  const path = nearestPackage(dirname(zip));
  const manifest = path === undefined ? "" : decode(readFileSync(path), path).replace(/^\s*\/\/.*/gm, "");
  if (!/\bbinaryTarget\b/.test(manifest) || !/\bchecksum\s*:/.test(manifest)) return undefined;
  const name = "Package.swift: checksum";
  const given: string[] = manifest.match(/(?<=")[\da-f]{64}(?=")/gi) ?? [];
  if (given.includes(checksum)) return { name, verdict: "passed" };
  return manifest.includes(basename(zip)) && given.length > 0
    ? { name, verdict: "failed", reason: `The file has ${checksum}, and ${path} has ${given.join(", ")}.` }
    : { name, verdict: "not-checked", reason: `${path} does not spell out both ${basename(zip)} and a checksum.` };
}
