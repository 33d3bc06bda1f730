import { randomInt } from "node:crypto";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import type { RunOptions } from "../engine/options.js";
import { defaultOut } from "../report/finding-text.js";
import { loadKnown } from "../report/known.js";
import { registerSubject } from "../subjects/resolve.js";
import type { Config } from "./config/config.js";
import { secondsOf } from "./config/values.js";

/** Applied after the config file, so commander must not know of them. */
export const defaults = { subject: "weaveffi", seed: 1, signatures: 240, values: 32, runner: "auto" } as const;

/** What was chosen, with absolute paths and no defaults but that of `out`. */
export type Choices = Config & { readonly out: string };

/** Takes choices whose paths are absolute, and makes their outside subjects known. */
export function adopted(config: Config, folder: string): Choices {
  config.define?.forEach(registerSubject);
  return { out: resolve(folder, defaultOut), ...config };
}

export function settingsFrom(choices: Choices, shard?: RunOptions["shard"]): RunOptions {
  return {
    subjects: choices.subjects ?? [defaults.subject],
    languages: choices.languages,
    platforms: choices.platforms,
    checks: choices.checks,
    idl: choices.idl ?? [],
    seed: choices.seed === "random" ? randomInt(2 ** 31) : (choices.seed ?? defaults.seed),
    signatures: choices.signatures ?? defaults.signatures,
    values: choices.values ?? defaults.values,
    forSeconds: choices.for === undefined ? undefined : secondsOf(choices.for),
    known: loadKnown(choices.known),
    postGenerate: choices.postGenerate,
    shrink: choices.shrink,
    // A drawn run meets every known cause, and the user's own interface only those that they need to report.
    repros: choices.idl?.length ? "all" : "new",
    valgrind: choices.valgrind,
    runner: choices.runner ?? defaults.runner,
    engine: choices.engine,
    images: choices.images,
    jobs: choices.jobs ?? availableParallelism(),
    fitsJobs: choices.jobs === undefined,
    shard,
    out: choices.out,
  };
}
