import { createHash } from "node:crypto";

/** A short name for some content, fit for a tag or a folder. */
export function digest(...parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 12);
}
