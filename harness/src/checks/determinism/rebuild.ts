import { cp } from "node:fs/promises";
import { join } from "node:path";
import { type Forge, libraryScript } from "../../engine/produce/forge.js";
import { HarnessError } from "../../support/errors.js";
import { Memo } from "../../support/memo.js";
import { excerpt } from "../diagnostics.js";

const byForge = new WeakMap<Forge, Memo<string, Promise<string>>>();

/**
 * A folder whose `lib/` holds a second build of a library's crate. All lanes share it. It never comes from the store
 * of builds, which would only hand back the first.
 */
export function rebuilt(forge: Forge, library: string): Promise<string> {
  const byLibrary = byForge.get(forge) ?? new Memo<string, Promise<string>>();
  byForge.set(forge, byLibrary);
  return byLibrary.get(library, async () => {
    const folder = await forge.workshop.folder("rebuilt");
    // With their times, or cargo would compile the support crate again too.
    await cp(join(library, "crate"), join(folder, "crate"), { recursive: true, preserveTimestamps: true });
    const outcome = await forge.run("shared", { script: libraryScript("shared"), cwd: folder });
    if (outcome.exitCode !== 0) throw new HarnessError(`Building the crate again failed:\n${excerpt(outcome.output)}`);
    return folder;
  });
}
