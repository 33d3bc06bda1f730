import { cp, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type CrateBuilder, largeCrateBytes } from "../../build/crate-builder.js";
import { excerpt } from "../../build/diagnostics.js";
import { libraryScript } from "../../build/targets.js";
import { artifactFiles } from "../../languages/consumer.js";
import { HarnessError } from "../../support/errors.js";
import { Memo } from "../../support/memo.js";

const byForge = new WeakMap<CrateBuilder, Memo<string, Promise<string>>>();

/** Cargo would compile the dependencies again if it saw this variable itself. */
const unstableRustc = '#!/bin/sh\nRUSTC_BOOTSTRAP=1 exec "$@"\n';
const expand = "cargo rustc --quiet --lib --manifest-path crate/Cargo.toml -- -Zunpretty=expanded > expanded.rs";

async function copyOfCrate(crateBuilder: CrateBuilder, library: string): Promise<string> {
  const folder = await crateBuilder.executor.folder("rebuilt");
  // With their times, or cargo would compile the support crate again too.
  await cp(join(library, "crate"), join(folder, "crate"), { recursive: true, preserveTimestamps: true });
  return folder;
}

/** What the crate's macros and build script make of it in a new folder. Nothing where rustc does not tell. */
async function expansion(crateBuilder: CrateBuilder, library: string): Promise<Buffer | undefined> {
  const cwd = await copyOfCrate(crateBuilder, library);
  const env = { RUSTC_WRAPPER: join(cwd, "unstable-rustc") };
  await writeFile(env.RUSTC_WRAPPER, unstableRustc, { mode: 0o755 });
  const { exitCode } = await crateBuilder.run("shared", { script: expand, cwd, env });
  const text = exitCode === 0 ? await readFile(join(cwd, "expanded.rs")) : undefined;
  await crateBuilder.executor.discard(cwd);
  return text?.length ? text : undefined;
}

/** Whether rustc is given the same source each time, of which it makes the same library. */
async function expandsAlike(crateBuilder: CrateBuilder, library: string): Promise<boolean> {
  const first = await expansion(crateBuilder, library);
  return first !== undefined && (await expansion(crateBuilder, library))?.equals(first) === true;
}

/**
 * A folder whose `lib/` holds a second build of a library's crate. All lanes share it. It never comes from the store
 * of builds, which would only hand back the first. A large crate is slow to compile, so while it expands alike a new
 * copy of its library stands for the second build.
 */
export function rebuilt(crateBuilder: CrateBuilder, library: string): Promise<string> {
  const byLibrary = byForge.get(crateBuilder) ?? new Memo<string, Promise<string>>();
  byForge.set(crateBuilder, byLibrary);
  return byLibrary.get(library, async () => {
    const folder = await copyOfCrate(crateBuilder, library);
    const isLarge = (await stat(join(folder, "crate/src/lib.rs"))).size > largeCrateBytes;
    if (isLarge && (await expandsAlike(crateBuilder, library))) {
      const file = join("lib", artifactFiles.shared);
      await cp(join(library, file), join(folder, file), { dereference: true });
      return folder;
    }
    const outcome = await crateBuilder.run("shared", { script: libraryScript("shared"), cwd: folder });
    if (outcome.exitCode !== 0) throw new HarnessError(`Building the crate again failed:\n${excerpt(outcome.output)}`);
    return folder;
  });
}
