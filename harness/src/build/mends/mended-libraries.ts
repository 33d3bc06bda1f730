import type { Artifact } from "../../languages/consumer.js";
import type { Fault } from "../../model/fault.js";
import type { Mend } from "../../model/mend.js";
import { Memo } from "../../support/memo.js";
import { unmendedFault } from "../build-faults.js";
import { excerpt, machineTrouble } from "../diagnostics.js";
import { InstallFailed } from "../executor.js";
import { Libraries } from "../libraries.js";
import { copyCrates } from "./copy-crates.js";
import { crateEdits } from "./crate-edits.js";
import { mendsKey } from "./mends-key.js";

/**
 * One subject's libraries for each set of mends, shared by its lanes. When a set does not compile, it is tried without
 * its last mend, and so on, so that the fault names the mend that broke it.
 */
class MendedLibraries {
  private readonly patched = new Memo<string, Promise<Libraries | Fault>>();

  constructor(private readonly ordinary: Libraries) {}

  async for(mends: readonly Mend[], artifact: Artifact): Promise<Libraries | Fault> {
    const last = mends.at(-1);
    if (last === undefined) return this.ordinary;
    const before = (kind: Artifact): Promise<Libraries | Fault> => this.for(mends.slice(0, -1), kind);
    const libraries = await this.patched.get(mendsKey(mends), async () => {
      const patch = await copyCrates(this.ordinary.crateBuilder, mends);
      if ("blame" in patch) return patch;
      const lastMend = { cause: last.cause, ordinary: this.ordinary, without: () => before("shared") };
      return new Libraries(this.ordinary.crateBuilder.patched(patch), lastMend);
    });
    if (!(libraries instanceof Libraries)) return libraries;
    // A failure of the ordinary build is no mend's, and is thrown from here.
    await this.ordinary.crateBuilder.dependencies(artifact);
    try {
      for (const each of new Set(["shared", artifact] as const)) await libraries.crateBuilder.dependencies(each);
      return libraries;
    } catch (error) {
      if (!(error instanceof InstallFailed) || !isCompilerError(error)) throw error;
      const earlier = await before(artifact);
      const detail = `The edited crate does not compile.\n${excerpt(error.output)}`;
      return earlier instanceof Libraries ? unmendedFault(last.cause, detail) : earlier;
    }
  }
}

function isCompilerError({ output }: InstallFailed): boolean {
  const isUpset = machineTrouble({ exitCode: 101, timedOut: false, output, seconds: 0 }) ?? /signal: \d+/.exec(output);
  return !isUpset && /^error: (could not compile|failed to run custom build)/m.test(output);
}

const bySubject = new WeakMap<Libraries, MendedLibraries>();

/** The libraries that are built with the mends' edited crates: `ordinary` itself, if they edit none. */
export function mendedLibraries(
  ordinary: Libraries,
  mends: readonly Mend[],
  artifact: Artifact,
): Promise<Libraries | Fault> {
  const mended = bySubject.get(ordinary) ?? new MendedLibraries(ordinary);
  bySubject.set(ordinary, mended);
  return mended.for(crateEdits(mends), artifact);
}
