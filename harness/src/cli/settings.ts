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
import { registerSubject } from "../subjects/resolve.js";
import { type Flags, defaults } from "./options.js";

/** What was chosen, with absolute paths and no defaults but that of `out`. */
export type Choices = Config & { readonly out: string };

/** Takes choices whose paths are absolute, and makes their outside subjects known. */
export function adopted(config: Config, folder: string): Choices {
  config.define?.forEach(registerSubject);
  return { out: resolve(folder, defaultOut), ...config };
}

/** The flags over the config file. */
export async function choicesOf(flags: Flags, folder = process.cwd()): Promise<Choices> {
  const { subject, lang, shard, config, shrink, resume, ...rest } = flags;
  // commander says `true` for a `--no-` flag that was not given, and that must not replace the file's `false`.
  const negated = { ...(shrink === false && { shrink }), ...(resume === false && { resume }) };
  const given = anchored({ ...rest, ...negated, subjects: subject, languages: lang }, folder);
  return adopted({ ...(await loadConfig(config, folder)), ...given }, folder);
}

/** The flags over the config file over the defaults. */
export async function settingsOf(flags: Flags, folder = process.cwd()): Promise<RunOptions> {
  return settingsFrom(await choicesOf(flags, folder), flags.shard);
}

export function settingsFrom(choices: Choices, shard?: RunOptions["shard"]): RunOptions {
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
    shrink: choices.shrink,
    valgrind: choices.valgrind,
    runner: choices.runner ?? defaults.runner,
    images: choices.images,
    jobs: choices.jobs ?? availableParallelism(),
    shard,
    out: choices.out,
  };
}
