import { randomInt } from "node:crypto";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import type { Config } from "../config/config.js";
import { loadConfig } from "../config/load-config.js";
import { anchored } from "../config/paths.js";
import { secondsOf } from "../config/values.js";
import type { RunOptions } from "../engine/options.js";
import { defaultOut } from "../report/finding-text.js";
import { loadKnown } from "../report/known.js";
import { type Flags, defaults } from "./options.js";

/** The flags over the config file, with absolute paths and no defaults but that of `out`. */
export async function choicesOf(flags: Flags, folder = process.cwd()): Promise<Config & { readonly out: string }> {
  const { subject, lang, shard, config, ...rest } = flags;
  return {
    out: resolve(folder, defaultOut),
    ...(await loadConfig(config, folder)),
    ...anchored({ ...rest, subjects: subject, languages: lang }, folder),
  };
}

/** The flags over the config file over the defaults. */
export async function settingsOf(flags: Flags, folder = process.cwd()): Promise<RunOptions> {
  const choices = await choicesOf(flags, folder);
  return {
    subjects: choices.subjects ?? [defaults.subject],
    languages: choices.languages,
    checks: choices.checks,
    idl: choices.idl ?? [],
    seed: choices.seed === "random" ? randomInt(2 ** 31) : (choices.seed ?? defaults.seed),
    signatures: choices.signatures ?? defaults.signatures,
    values: choices.values ?? defaults.values,
    forSeconds: choices.for === undefined ? undefined : secondsOf(choices.for),
    known: loadKnown(choices.known),
    postGenerate: choices.postGenerate,
    runner: choices.runner ?? defaults.runner,
    images: choices.images,
    jobs: choices.jobs ?? availableParallelism(),
    shard: flags.shard,
    out: choices.out,
  };
}
