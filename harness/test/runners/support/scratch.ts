import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";

export interface Scratch {
  readonly root: string;
  readonly cache: string;
  readonly tmp: string;
  remove(): void;
}

/** Points the cache and the temporary folder at new folders, so that no test touches the real ones. */
export function enterScratch(): Scratch {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "bc-test-")));
  const [cache, tmp] = [join(root, "cache"), join(root, "tmp")];
  for (const folder of [cache, tmp]) mkdirSync(folder);
  vi.stubEnv("BINDCHECK_CACHE", cache);
  vi.stubEnv("BINDCHECK_KEEP_WORK", undefined);
  vi.stubEnv("TMPDIR", tmp);
  return {
    root,
    cache,
    tmp,
    remove() {
      vi.unstubAllEnvs();
      rmSync(root, { recursive: true, force: true });
    },
  };
}
