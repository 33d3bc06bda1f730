import { join } from "node:path";
import type { Built } from "../../build/built.js";
import { excerpt, machineTrouble } from "../../build/diagnostics.js";
import { errorPattern, failingStep } from "../../build/failing-step.js";
import type { Fault } from "../../model/fault.js";
import type { Neighbour } from "../../subjects/layout-promises.js";
import { HarnessError, present } from "../../support/errors.js";
import { writeFiles } from "../../support/write-files.js";
import { builtControl, onceForLane } from "./control.js";
import { layoutFault } from "./judge.js";

/** Whether two libraries' names collide does not depend on the platform. */
function neighbourOf({ crateBuilder, setup, lane }: Built): Neighbour | undefined {
  return setup.language === "all" || lane.platform
    ? undefined
    : crateBuilder.subject.dialect.layout?.neighbours?.[setup.language];
}

const tryNeighbour = onceForLane(async (built): Promise<Fault[]> => {
  const { make, files, script } = present(neighbourOf(built), "the neighbour");
  const { crateBuilder, folder: cwd, lane, env } = await builtControl(built);
  const made = await crateBuilder.run("shared", { script: make, cwd });
  if (made.exitCode !== 0) throw new HarnessError(`A second library could not be made:\n${made.output}`);
  await writeFiles(join(cwd, "run"), files);
  const outcome = await crateBuilder.executor.run(lane.consumer.toolchain, { script, cwd, env, timeoutSeconds: 600 });
  if (outcome.exitCode === 0) return [];
  const trouble = machineTrouble(outcome);
  if (trouble) throw new HarnessError(`Two libraries could not be tried together: ${trouble}\n${outcome.output}`);
  const shown = { files, script: `${make}\n${failingStep(script, errorPattern(outcome.output))}` };
  return [layoutFault("two generated libraries do not load into one process", excerpt(outcome.output), shown)];
});

export async function twoLibraries(built: Built): Promise<Fault[]> {
  return neighbourOf(built) ? tryNeighbour(built) : [];
}
