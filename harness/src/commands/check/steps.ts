import { isDeepStrictEqual } from "node:util";
import { excerpt, machineTrouble } from "../../build/diagnostics.js";
import type { Executor } from "../../build/executor.js";
import { cargoHome, installGenerator } from "../../build/generator.js";
import { type ProjectStep, projectSteps } from "../../model/results/declarations.js";
import type { Outcome, ToolchainName } from "../../runners/runner.js";
import type { Resolved } from "../../subjects/resolve.js";
import { ToolchainMissing } from "../../support/errors.js";
import type { Files } from "../../support/project-files.js";
import { quote } from "../../support/shell.js";

export const stepSeconds = 1200;

/** What a generator's second run has otherwise. */
export const elsewhere = { TZ: "Pacific/Chatham", LC_ALL: "C" };

export type Result = Pick<ProjectStep, "verdict" | "reason">;
type Step = ProjectStep["step"];

/** The steps that apply, each with the one that must have passed before it. */
export type Steps = Partial<Record<Step, readonly [needs: Step | undefined, perform: () => Promise<Result>] | false>>;

/** Runs a script with the generator on `PATH`, and no network. */
export async function runGenerator(
  executor: Executor,
  subject: Resolved,
  { script, cwd, env }: { script: string; cwd: string; env?: Readonly<Record<string, string>> },
  toolchain: ToolchainName = "rust",
): Promise<Outcome> {
  const path = `export PATH=${quote(await installGenerator(executor, subject))}:"$PATH"`;
  const all = { ...(await cargoHome(executor)), CARGO_NET_OFFLINE: "true", ...env };
  return executor.run(toolchain, { script: `${path}\n${script}`, cwd, env: all, timeoutSeconds: stepSeconds });
}

/** `lacking` finds, in the output, something that the project must bring. That is no failure of the bindings. */
export function resultOf(outcome: Outcome, lacking?: RegExp, shown: (output: string) => string = excerpt): Result {
  if (outcome.exitCode === 0) return { verdict: "passed" };
  const lacked = lacking?.exec(outcome.output)?.[1];
  const trouble = outcome.timedOut
    ? "it ran out of time"
    : (machineTrouble(outcome) ?? (lacked && `it needs ${lacked}, which the toolchain lacks`));
  return trouble
    ? { verdict: "not-checked", reason: `The step could not run: ${trouble}.` }
    : { verdict: "failed", reason: shown(outcome.output) };
}

export function sameFiles(first: Files, second: Files): Result {
  const changed = Object.keys({ ...first, ...second }).filter((path) => !isDeepStrictEqual(first[path], second[path]));
  return changed.length === 0
    ? { verdict: "passed" }
    : { verdict: "failed", reason: `A second run writes ${changed.join(", ")} differently.` };
}

/** A step that an earlier one has stopped is not checked. */
export async function performed(steps: Steps, language: string): Promise<ProjectStep[]> {
  const done: ProjectStep[] = [];
  for (const step of projectSteps) {
    if (!steps[step]) continue;
    const [needs, perform] = steps[step];
    const isStopped = done.some((each) => each.step === needs && each.verdict !== "passed");
    const result = isStopped
      ? ({ verdict: "not-checked", reason: `It needs the step ${needs}.` } as const)
      : await perform().catch((error: unknown): Result => {
          if (error instanceof ToolchainMissing) return { verdict: "not-checked", reason: error.message };
          throw error;
        });
    done.push({ language, step, ...result });
  }
  return done;
}
