import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { installRuntime } from "../../build/runtime-package.js";
import { ownDigest, workDigest } from "../../engine/work-identity.js";
import type { LanguageName } from "../../languages/consumer.js";
import { cachedFolder } from "../../runners/cache.js";
import type { Toolbox, ToolchainName } from "../../runners/runner.js";
import { isOutside } from "../../subjects/resolve.js";
import { generatorToolchain } from "../../subjects/subject.js";
import { digest } from "../../support/digest.js";
import { present } from "../../support/errors.js";
import { writeWhole } from "../../support/write-files.js";
import type { Side } from "./sides.js";

/** What is learnt of one lane. It is kept only when it is `sound`. */
export interface LaneResult {
  readonly sound: boolean;
}

export interface Cached<T> {
  readonly result: T;
  readonly wasCached: boolean;
}

/** What is computed: the generator's output alone, or a run, whole or with the lane skipped. */
export type Variant = "output" | "skipped" | "run";

/** Covers all that a lane's result depends on. There is none where bindcheck cannot see all of that. */
async function keyOf(
  { subject, options, executor }: Side,
  language: LanguageName,
  variant: Variant,
): Promise<string | undefined> {
  if (options.postGenerate !== undefined || isOutside(subject.name)) return undefined;
  const lane = present(subject.dialect.lanes[language], "a lane");
  const isBuilt = variant === "run";
  const toolchain = isBuilt ? lane.consumer.toolchain : generatorToolchain(subject.dialect, lane);
  try {
    const open = (name: ToolchainName): Promise<Toolbox> => executor.runner.open(name);
    const tools = [await open("rust"), await open(toolchain)].map(({ fingerprint, version }) => [fingerprint, version]);
    const used = [tools, subject.platform, isBuilt && (await installRuntime(executor, subject, lane))];
    return digest(await ownDigest(), await workDigest(options), subject.name, subject.version, language, used);
  } catch {
    // The run will say what is wrong with the toolchain.
    return undefined;
  }
}

/**
 * A result for each lane, from the cache where it is there. Lanes are kept apart, since each pull request changes
 * other ones.
 */
export async function cachedByLane<T extends LaneResult>(
  side: Side,
  languages: readonly LanguageName[],
  variant: (language: LanguageName) => Variant,
  compute: (missing: readonly LanguageName[]) => Promise<(language: LanguageName) => T>,
): Promise<Map<LanguageName, Cached<T>>> {
  const folder = await cachedFolder("gate", "results", async () => {});
  const lanes = await Promise.all(
    languages.map(async (language) => {
      const key = await keyOf(side, language, variant(language));
      const path = key && `${variant(language)}-${key}.json`;
      return { language, path, stored: path ? await read<T>(join(folder, path)) : undefined };
    }),
  );
  const missing = lanes.filter(({ stored }) => stored === undefined).map(({ language }) => language);
  const resultOf = missing.length > 0 ? await compute(missing) : undefined;
  return new Map(
    lanes.map(({ language, path, stored }) => {
      const result = stored ?? present(resultOf, "a result")(language);
      const isKept = stored === undefined && result.sound && !side.options.signal?.aborted;
      if (path && isKept) writeWhole(folder, { path, content: JSON.stringify(result) });
      return [language, { result, wasCached: stored !== undefined }];
    }),
  );
}

async function read<T>(file: string): Promise<T | undefined> {
  try {
    return JSON.parse(await readFile(file, "utf8")) as T;
  } catch {
    return undefined;
  }
}
