import { availableParallelism } from "node:os";
import { Command } from "commander";
import { SharedExecutor } from "../../planted/shared-executor.js";
import { interruptible } from "../../src/cli/interrupt.js";
import { withExecutor } from "../../src/engine/run-lanes.js";
import { messageOf } from "../../src/support/errors.js";
import { oneLine } from "../../src/support/text.js";
import { lookalikes } from "./all.js";
import { whyMistaken } from "./lookalike.js";

const program = new Command("npm run lookalikes --")
  .description("Plants another fault at the place of each catalogued cause. Each must be reported as new.")
  .argument("[causes...]", "only the causes whose ids hold one of these texts")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();

const chosen = lookalikes.filter(
  ({ cause }) => program.args.length === 0 || program.args.some((text) => cause.includes(text)),
);
if (chosen.length === 0) program.error("error: no cause fits. See docs/findings.md.");

function countMistakes(signal: AbortSignal): Promise<number> {
  return withExecutor([], { runner: "auto", jobs: availableParallelism(), signal }, async ({ runner, jobs }) => {
    const executor = new SharedExecutor(runner, jobs, console.error, signal);
    let mistakes = 0;
    for (const lookalike of chosen) {
      const mistake = await whyMistaken(executor, lookalike);
      if (mistake !== undefined) mistakes++;
      console.log(oneLine(`${lookalike.cause}, ${lookalike.language}: ${mistake ?? "told apart"}`));
    }
    return mistakes;
  });
}

try {
  const mistakes = await interruptible(countMistakes, () => console.error("Stopping…"));
  console.log(`\n${chosen.length - mistakes} of ${chosen.length} told apart.`);
  process.exitCode = mistakes > 0 ? 1 : 0;
} catch (error) {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = 3;
}
