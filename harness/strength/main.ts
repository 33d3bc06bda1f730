import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { Command, Option } from "commander";
import pLimit from "p-limit";
import { SharedExecutor } from "../planted/shared-executor.js";
import { interruptible } from "../src/cli/interrupt.js";
import { commaList, wholeNumber } from "../src/cli/parse.js";
import { explain } from "../src/cli/program.js";
import { ranges } from "../src/commands/config/values.js";
import { defaults } from "../src/commands/settings.js";
import type { RunOptions } from "../src/engine/options.js";
import { selectLanes } from "../src/engine/selection.js";
import { ownDigest, workDigest } from "../src/engine/work-identity.js";
import { openRunner } from "../src/runners/open-runner.js";
import { digest } from "../src/support/digest.js";
import { projectFiles } from "../src/support/project-files.js";
import { oneLine } from "../src/support/text.js";
import { Journal } from "./journal.js";
import { idOf } from "./mutant.js";
import { type Result, harmless, scoreOf, scoreTable } from "./score.js";
import { type Setting, type Tried, Trials, firstOf } from "./trial.js";

interface Flags extends Pick<Setting, "seed" | "signatures" | "audit" | "idl">, Pick<RunOptions, "jobs" | "runner"> {
  readonly subject: readonly string[];
  readonly lang?: readonly string[];
  readonly mutants: number;
  readonly out: string;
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
  .option("--out <dir>", "for the fates so far, and the survivors' diffs", "bindcheck-report/strength")
  .option("--jobs <n>", "commands at once", positive, availableParallelism())
  .addOption(new Option("--runner <kind>").choices(["auto", "container", "host"]).default("auto"))
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse()
  .opts<Partial<Flags> & Omit<Flags, "subject">>();

/** These lanes build the output of `c` in other ways. */
const twins = /^c-/;

function tell(lane: string, { mutant, fate, by }: Tried): void {
  const where = `${mutant.operator} in \`${mutant.shape}\`, below \`${mutant.above}\``;
  console.log(oneLine(`${fate.padEnd(9)} ${idOf(mutant)} ${lane}: ${where}${by ? `: ${by}` : ""}`));
}

async function openJournal(): Promise<Journal> {
  const { seed, signatures, idl, audit, out } = flags;
  const options = await workDigest({ seed, signatures, idl, values: defaults.values, known: [] });
  const tool = Object.entries(projectFiles("harness/strength")).filter(([path]) => path.endsWith(".ts"));
  return new Journal(resolve(out), digest(options, audit, tool, await ownDigest()));
}

async function main(signal: AbortSignal): Promise<number> {
  const selected = selectLanes({ subjects: flags.subject ?? ["weaveffi", "uniffi"], languages: flags.lang });
  const lanes = selected.flatMap(({ subject: { name, version }, languages }) =>
    languages
      .filter((each) => flags.lang ?? !twins.test(each))
      .map((language) => ({ subject: `${name}@${version}`, language, lane: `${name}@${version} → ${language}` })),
  );
  const journal = await openJournal();
  const runner = await openRunner({ kind: flags.runner, notify: console.error });
  signal.addEventListener("abort", () => void runner.close().catch(() => {}));
  const executor = new SharedExecutor(runner, flags.jobs, console.error, signal);
  const counted = (lane: string): Tried[] => firstOf(journal.of(lane), flags.mutants).taken;
  const keep = (lane: string, tried: Tried, change?: string): void => {
    journal.add(lane, tried, change);
    tell(lane, tried);
  };
  // One lane's runs keep little more than one core busy. A lane that cannot run leaves the others to finish.
  const inTurn = pLimit(flags.jobs);
  const measure = async ({ lane, ...which }: (typeof lanes)[number]): Promise<void> => {
    const trials = new Trials(executor, { ...flags, ...which });
    await inTurn(async () => {
      for (const tried of counted(lane)) tell(lane, tried);
      for await (const { tried, change } of trials.sample(flags.mutants, journal.of(lane))) keep(lane, tried, change);
    });
    // These wait for every lane's first step, so reasons can be written meanwhile.
    for (const { mutant } of counted(lane).filter(({ fate }) => fate === "open"))
      await inTurn(async () => Object.hasOwn(harmless(), idOf(mutant)) || keep(lane, await trials.pursue(mutant)));
  };
  const ends = await Promise.allSettled(lanes.map(measure));
  await runner.close();
  const reasons = harmless();
  const results = lanes.flatMap(({ lane }) =>
    counted(lane).map(({ mutant, fate }): Result => ({ lane, id: idOf(mutant), fate })),
  );
  console.log(`\n${scoreTable(results, reasons)}`);
  for (const end of ends) if (end.status === "rejected") throw end.reason;
  const { harmful, run, audit } = scoreOf(results, reasons);
  return run + audit < harmful ? 1 : 0;
}

process.exitCode = await interruptible(main, () => {}).catch(explain);
