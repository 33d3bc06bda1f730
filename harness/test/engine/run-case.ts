import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { Forge } from "../../src/engine/produce/forge.js";
import { Workshop } from "../../src/engine/produce/workshop.js";
import type { Report } from "../../src/report/report.js";
import { openRunner } from "../../src/runners/open-runner.js";
import { resolveSubject } from "../../src/subjects/resolve.js";

/** Runs a case's `run.sh` in the lane's toolchain, with the generator from the cache, as it is and without the planted fault. */
export async function runCase({ out, findings }: Report & { out: string }) {
  const runner = await openRunner({ kind: "auto", notify: () => {} });
  onTestFinished(() => runner.close());
  const workshop = new Workshop(runner, 1, () => {});
  const forge = new Forge(resolveSubject("weaveffi"), workshop);
  const cwd = await workshop.folder("case");
  await cp(join(out, findings[0]!.case), cwd, { recursive: true });
  await forge.writeCrate(cwd, {});
  const script = await readFile(join(cwd, "run.sh"), "utf8");
  await writeFile(join(cwd, "mended.sh"), script.replace(/^BINDCHECK_LANG=.*$/gm, ""));
  const env = { GENERATOR_BIN: await forge.generator() };
  const sh = (file: string) => forge.run("shared", { script: `sh ${file}`, cwd, env, toolchain: "python" });
  return { broken: await sh("run.sh"), mended: await sh("mended.sh") };
}
