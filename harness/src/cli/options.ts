import { type Command, Option } from "commander";
import { engineNames } from "../runners/container/engine.js";
import * as parse from "./parse.js";
import type { Config } from "../commands/config/config.js";
import { ranges, runnerChoices } from "../commands/config/values.js";
import { defaults } from "../commands/settings.js";
import type { RunOptions } from "../engine/options.js";
import { platformNames } from "../model/platform.js";
import { checkNames } from "../model/results/report.js";
import { defaultOut } from "../report/finding-text.js";

/** What commander hands to an action for the shared options. */
export interface Flags extends Omit<Config, "subjects" | "define" | "languages" | "platforms" | "images"> {
  readonly subject?: readonly string[];
  readonly lang?: readonly string[];
  readonly platform?: Config["platforms"];
  readonly shard?: RunOptions["shard"];
  readonly config?: string;
}

function option<T>(flags: string, help: string, parser: (text: string, before: T) => T): () => Option {
  return () => new Option(flags, help).argParser(parser);
}

const shared = {
  subject: option(
    "--subject <spec>",
    `NAME, NAME@VERSION or NAME=PATH; repeatable (default: ${defaults.subject})`,
    parse.repeated,
  ),
  lang: option("--lang <a,b>", "languages (default: every lane of each subject)", parse.commaList),
  platform: option(
    "--platform <a,b>",
    `any of ${platformNames.join(", ")} (default: the machine's own)`,
    parse.platformList,
  ),
  checks: option("--checks <a,b>", `any of ${checkNames.join(", ")}`, parse.checkList),
  idl: option("--idl <file>", "check this interface file only; repeatable", parse.repeated),
  seed: option("--seed <n>", `a number, or "random" (default: ${defaults.seed})`, parse.seed),
  signatures: option(
    "--signatures <n>",
    `signatures to draw (default: ${defaults.signatures})`,
    parse.wholeNumber(ranges.signatures),
  ),
  values: option(
    "--values <n>",
    `values for each signature (default: ${defaults.values})`,
    parse.wholeNumber(ranges.values),
  ),
  for: option("--for <duration>", "keep drawing for this long, such as 10m", parse.duration),
  known: option("--known <file>", 'a baseline in place of the shipped catalogue, or "none"', parse.nonEmpty),
  postGenerate: option(
    "--post-generate <command>",
    "run in each generated folder, with BINDCHECK_LANG set",
    parse.nonEmpty,
  ),
  shrink: () =>
    new Option("--no-shrink", "report each fault on the signature that showed it; quicker, but ids then vary"),
  resume: () => new Option("--no-resume", "start again, even if the same run was interrupted"),
  valgrind: () => new Option("--valgrind", "run the check safety under Valgrind too, in C and C++"),
  runner: () =>
    new Option("--runner <kind>", `where toolchains run (default: ${defaults.runner})`).choices(runnerChoices),
  engine: () =>
    new Option("--engine <name>", "the container engine (default: the first that answers)").choices(engineNames),
  jobs: option("--jobs <n>", "how much runs at once (default: the number of cores)", parse.wholeNumber(ranges.jobs)),
  shard: option("--shard <i/n>", "run one share of the lanes; join the shares with merge", parse.shard),
  out: option("--out <dir>", `the report's folder (default: ${defaultOut})`, parse.nonEmpty),
  config: option("--config <file>", "the project's choices (default: bindcheck.config.ts, if there)", parse.nonEmpty),
} satisfies Record<keyof Flags, () => Option>;

export const allOptions = Object.keys(shared) as (keyof Flags)[];

/** Gives a command some of the shared options. `settingsOf` turns their values into what the engine takes. */
export function withOptions(command: Command, names: readonly (keyof Flags)[]): Command {
  return names.reduce((result, name) => result.addOption(shared[name]()), command);
}
