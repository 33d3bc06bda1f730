import { mkdir, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { troublesOf } from "../planted/shared-executor.js";
import { interruptible } from "../src/cli/interrupt.js";
import { checkList, commaList, wholeNumber } from "../src/cli/parse.js";
import { explain } from "../src/cli/program.js";
import { ranges } from "../src/commands/config/values.js";
import { defaults, settingsFrom } from "../src/commands/settings.js";
import type { CheckName } from "../src/model/results/report.js";
import { jsonText } from "../src/report/json-file.js";
import { openRunner } from "../src/runners/open-runner.js";
import { resolveSubject } from "../src/subjects/resolve.js";
import { UsageError } from "../src/support/errors.js";
import { oneLine } from "../src/support/text.js";
import { CoveringExecutor } from "./covering-executor.js";
import { missedText, ownLines, reachTable } from "./lines.js";

interface Flags {
  readonly subject: string;
  readonly lang?: string[];
  readonly checks?: CheckName[];
  readonly seed: number;
  readonly out: string;
}

const flags = new Command("npm run reach --")
  .description("Makes a run with a generator that counts its lines, and tells how many of them the run reaches.")
  .option("--subject <name>", "a released subject", defaults.subject)
  .option("--lang <names>", "only these lanes", commaList)
  .option("--checks <names>", "only these checks", checkList)
  .option("--seed <n>", "of the run", wholeNumber(ranges.seed), defaults.seed)
  .option("--out <dir>", "for the report, and the lines that were not reached", "bindcheck-report/reach")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse()
  .opts<Flags>();

async function main(signal: AbortSignal): Promise<number> {
  const { name, source } = resolveSubject(flags.subject);
  if (source.checkout) throw new UsageError("Only a release can be measured. Give NAME or NAME@VERSION.");
  const { subject, lang: languages, checks, seed } = flags;
  const out = resolve(flags.out);
  const settings = settingsFrom({ subjects: [subject], languages, checks, seed, out, runner: "container" });
  const runner = await openRunner({ kind: settings.runner, notify: console.error });
  signal.addEventListener("abort", () => void runner.close().catch(() => {}));
  try {
    await mkdir(out, { recursive: true });
    const executor = new CoveringExecutor(runner, settings.jobs, console.error, signal);
    const report = await executor.perform(settings);
    await writeFile(join(out, "report.json"), jsonText(report));
    const files = ownLines(await executor.coverage(), name);
    await writeFile(join(out, "missed.txt"), missedText(files));
    console.log(`${reachTable(files)}\n\nThe lines that were not reached are in ${join(out, "missed.txt")}.`);
    // A run that stopped short reaches less than it should.
    const troubles = troublesOf(report);
    for (const trouble of troubles) console.log(oneLine(`Not checked: ${trouble}`));
    return troubles.length > 0 ? 3 : 0;
  } finally {
    await runner.close();
  }
}

process.exitCode = await interruptible(main, () => {}).catch(explain);
