import { availableParallelism } from "node:os";
import { Command, Option } from "commander";
import { interruptible } from "../src/cli/interrupt.js";
import { checkList, commaList, wholeNumber } from "../src/cli/parse.js";
import { ranges } from "../src/commands/config/values.js";
import type { RunOptions } from "../src/engine/options.js";
import { openRunner } from "../src/runners/open-runner.js";
import { messageOf } from "../src/support/errors.js";
import { plantedFaults } from "./faults.js";
import { lineOf, scoreOf } from "./score.js";
import { type Selection, select } from "./select.js";
import { SharedExecutor } from "./shared-executor.js";
import { type Outcome, runControls, runPlants } from "./suite.js";

const positive = wholeNumber({ min: 1, max: 10_000 });
const program = new Command("npm run planted --")
  .description("Plants faults in real generators' output, and checks that the right check catches each.")
  .option("--check <names>", "only the faults that these checks must catch", checkList)
  .option("--lang <names>", "only these lanes", commaList)
  .option("--subject <names>", "only these subjects", commaList)
  .option("--name <text>", "only the faults with this in their name")
  .option("--idl <text>", "only the faults in an interface file with this in its path")
  .option("--sample <n>", "only so many plants, drawn from the rest", positive)
  .option("--seed <n>", "of the sample", wholeNumber(ranges.seed), 1)
  .option("--jobs <n>", "commands at once", positive, availableParallelism())
  .addOption(new Option("--runner <kind>").choices(["auto", "container", "host"]).default("auto"))
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();

const options = program.opts<Selection & Pick<RunOptions, "jobs" | "runner">>();
const faults = select(plantedFaults, options);
for (const key of ["check", "lang", "subject"] as const) {
  const idle = options[key]?.find((word) => select(plantedFaults, { [key]: [word] }).length === 0);
  if (idle !== undefined) program.error(`error: no fault is planted for --${key} ${idle}. See harness/planted/.`);
}
if (faults.length === 0) program.error("error: no planted fault fits all these options. Leave one out.");

async function runSuite(signal: AbortSignal): Promise<Outcome[]> {
  const runner = await openRunner({ kind: options.runner, notify: console.error });
  signal.addEventListener("abort", () => void runner.close().catch(() => {}));
  const executor = new SharedExecutor(runner, options.jobs, console.error, signal);
  const outcomes: Outcome[] = [];
  try {
    for (const part of [runControls, runPlants]) {
      for await (const outcome of part(executor, faults)) {
        outcomes.push(outcome);
        console.log(lineOf(outcome));
      }
    }
  } finally {
    await runner.close();
  }
  return outcomes;
}

try {
  const { text, exitCode } = scoreOf(await interruptible(runSuite, () => console.error("Stopping…")));
  console.log(`\n${text}`);
  process.exitCode = exitCode;
} catch (error) {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = 3;
}
