import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { CrateBuilder } from "../../src/build/crate-builder.js";
import { Executor } from "../../src/build/executor.js";
import type { Report } from "../../src/model/results/report.js";
import { openRunner } from "../../src/runners/open-runner.js";
import { resolveSubject } from "../../src/subjects/resolve.js";

/** Runs a case's `run.sh` in the lane's toolchain, with the generator from the cache, as it is and without the planted fault. */
export async function runCase({ out, findings }: Report & { out: string }) {
  const runner = await openRunner({ kind: "auto", notify: () => {} });
  onTestFinished(() => runner.close());
  const executor = new Executor(runner, 1, () => {});
  const crateBuilder = new CrateBuilder(resolveSubject("weaveffi"), executor);
  const cwd = await executor.folder("case");
  await cp(join(out, findings[0]!.case), cwd, { recursive: true });
  await crateBuilder.writeCrate(cwd, {});
  const script = await readFile(join(cwd, "run.sh"), "utf8");
  await writeFile(join(cwd, "mended.sh"), script.replace(/^BINDCHECK_LANG=.*$/gm, ""));
  const env = { GENERATOR_BIN: await crateBuilder.generator() };
  const sh = (file: string) => crateBuilder.run("shared", { script: `sh ${file}`, cwd, env, toolchain: "python" });
  return { broken: await sh("run.sh"), mended: await sh("mended.sh") };
}
