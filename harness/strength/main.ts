import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { Command, Option } from "commander";
import { SharedExecutor } from "../planted/shared-executor.js";
import { interruptible } from "../src/cli/interrupt.js";
import { commaList, wholeNumber } from "../src/cli/parse.js";
import { explain } from "../src/cli/program.js";
import { ranges } from "../src/commands/config/values.js";
import { defaults } from "../src/commands/settings.js";
import type { RunOptions } from "../src/engine/options.js";
import { selectLanes } from "../src/engine/selection.js";
import { openRunner } from "../src/runners/open-runner.js";
import { oneLine } from "../src/support/text.js";
import { idOf } from "./mutant.js";
import { type Result, harmless, scoreOf, scoreTable } from "./score.js";
import { type Setting, Trials } from "./trial.js";

interface Flags extends Pick<Setting, "seed" | "signatures" | "audit" | "idl">, Pick<RunOptions, "jobs" | "runner"> {
  readonly subject: readonly string[];
  readonly lang?: readonly string[];
  readonly mutants: number;
}

const positive = wholeNumber({ min: 1, max: 10_000 });
const flags = new Command("npm run strength --")
  .description("Mutates what a generator writes, and tells how many of the mutants a run and an audit catch.")
  .option("--subject <names>", "the subjects (default: weaveffi,uniffi)", commaList)
  .option("--lang <names>", "only these lanes", commaList)
  .option("--mutants <n>", "of those that compile, in each lane", positive, 10)
  .option("--seed <n>", "of the mutants and of the runs", wholeNumber(ranges.seed), defaults.seed)
  .option("--signatures <n>", "in each run", wholeNumber(ranges.signatures), defaults.signatures)
  .option("--idl <file>", "run this interface file in place of drawn ones", (file) => [resolve(file)], [])
  .option("--no-audit", "leave the audit out")
  .option("--jobs <n>", "commands at once", positive, availableParallelism())
  .addOption(new Option("--runner <kind>").choices(["auto", "container", "host"]).default("auto"))
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse()
  .opts<Partial<Flags> & Omit<Flags, "subject">>();

/** These lanes build the output of `c` in other ways. */
const twins = /^c-/;

async function* measure(executor: SharedExecutor, subject: string, language: string): AsyncIterable<Result> {
  const trials = new Trials(executor, { ...flags, subject, language });
  const lane = `${subject} → ${language}`;
  for await (const { mutant, fate, by } of trials.sample(flags.mutants)) {
    const id = idOf(mutant);
    console.log(
      oneLine(
        `${fate.padEnd(9)} ${id} ${lane}: ${mutant.operator} in \`${mutant.shape}\`, below \`${mutant.above}\`${by ? `: ${by}` : ""}`,
      ),
    );
    yield { lane, id, fate };
  }
}

async function main(signal: AbortSignal): Promise<number> {
  const selected = selectLanes({ subjects: flags.subject ?? ["weaveffi", "uniffi"], languages: flags.lang });
  const runner = await openRunner({ kind: flags.runner, notify: console.error });
  signal.addEventListener("abort", () => void runner.close().catch(() => {}));
  const executor = new SharedExecutor(runner, flags.jobs, console.error, signal);
  const [results, reasons] = [[] as Result[], harmless()];
  try {
    for (const { subject, languages } of selected) {
      for (const language of languages.filter((each) => flags.lang ?? !twins.test(each)))
        for await (const result of measure(executor, `${subject.name}@${subject.version}`, language))
          results.push(result);
    }
  } finally {
    await runner.close();
    console.log(`\n${scoreTable(results, reasons)}`);
  }
  const { harmful, run, audit } = scoreOf(results, reasons);
  return run + audit < harmful ? 1 : 0;
}

process.exitCode = await interruptible(main, () => {}).catch(explain);
