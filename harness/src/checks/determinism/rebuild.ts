import { cp } from "node:fs/promises";
import { join } from "node:path";
import { type CrateBuilder } from "../../build/crate-builder.js";
import { excerpt } from "../../build/diagnostics.js";
import { libraryScript } from "../../build/targets.js";
import { HarnessError } from "../../support/errors.js";
import { Memo } from "../../support/memo.js";

const byForge = new WeakMap<CrateBuilder, Memo<string, Promise<string>>>();

/**
 * A folder whose `lib/` holds a second build of a library's crate. All lanes share it. It never comes from the store
 * of builds, which would only hand back the first.
 */
export function rebuilt(crateBuilder: CrateBuilder, library: string): Promise<string> {
  const byLibrary = byForge.get(crateBuilder) ?? new Memo<string, Promise<string>>();
  byForge.set(crateBuilder, byLibrary);
  return byLibrary.get(library, async () => {
    const folder = await crateBuilder.executor.folder("rebuilt");
    // With their times, or cargo would compile the support crate again too.
    await cp(join(library, "crate"), join(folder, "crate"), { recursive: true, preserveTimestamps: true });
    const outcome = await crateBuilder.run("shared", { script: libraryScript("shared"), cwd: folder });
    if (outcome.exitCode !== 0) throw new HarnessError(`Building the crate again failed:\n${excerpt(outcome.output)}`);
    return folder;
  });
}
