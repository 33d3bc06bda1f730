import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { CrateBuilder } from "../../src/build/crate-builder.js";
import { Executor } from "../../src/build/executor.js";
import type { Report } from "../../src/model/results/report.js";
import { openRunner } from "../../src/runners/open-runner.js";
import type { ToolchainName } from "../../src/runners/runner.js";
import { resolveSubject } from "../../src/subjects/resolve.js";

/**
 * Runs the first case's `run.sh` in a toolchain, with the generator from the cache. `edit` changes the script first.
 */
export async function runCase(
  { out, findings }: Report & { out: string },
  option = "",
  toolchain: ToolchainName = "python",
  edit = (script: string) => script,
) {
  const runner = await openRunner({ kind: "auto", notify: () => {} });
  onTestFinished(() => runner.close());
  const executor = new Executor(runner, 1, () => {});
  const crateBuilder = new CrateBuilder(resolveSubject("weaveffi"), executor);
  const cwd = await executor.folder("case");
  await cp(join(out, findings[0]!.case), cwd, { recursive: true });
  await crateBuilder.writeCrate(cwd, {});
  await writeFile(join(cwd, "run.sh"), edit(await readFile(join(cwd, "run.sh"), "utf8")));
  const env = { GENERATOR_BIN: await crateBuilder.generator() };
  return crateBuilder.run("shared", { script: `sh run.sh ${option}`, cwd, env, toolchain });
}

/** With this command in place of the one that planted the fault. */
export function runPlanting(report: Report & { out: string }, command: string) {
  return runCase(report, "", "python", (script) => script.replace(/^BINDCHECK_LANG=.*$/gm, () => command));
}
