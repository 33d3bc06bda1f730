import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Built } from "../../build/built.js";
import { excerpt } from "../../build/diagnostics.js";
import type { Instrument } from "../../languages/auditing.js";
import { HarnessError } from "../../support/errors.js";

const compilerSeconds = 2400;

/** The second build has a folder of its own, since the other checks go on using the first. */
const copyLane = [
  "rm -rf audit",
  "mkdir -p audit/build",
  "cp -RP generated consumer audit",
  'for each in *; do [ -e "audit/$each" ] || [ "$each" = audit ] || ln -s "../$each" audit; done',
  "cd audit",
];

async function rebuilt(
  { crateBuilder, lane, folder, env }: Built,
  { settings, watchers }: Instrument,
): Promise<string> {
  const own = join(folder, "audit");
  if (existsSync(join(own, "built"))) return own;
  const script = [...copyLane, settings, lane.consumer.build, "touch built"].join("\n");
  const command = { script, cwd: folder, env, timeoutSeconds: compilerSeconds };
  const { exitCode, output } = await crateBuilder.executor.run(lane.consumer.toolchain, command);
  if (exitCode !== 0) throw new HarnessError(`Building for ${watchers.join(", ")} failed:\n${excerpt(output)}`);
  return own;
}

/** The same batch, with a consumer that runs under the instrument. */
export async function instrumented(built: Built, instrument: Instrument): Promise<Built> {
  const { lane } = built;
  const consumer = { ...lane.consumer, run: `${instrument.settings}\n${lane.consumer.run}` };
  const folder = instrument.rebuilds ? await rebuilt(built, instrument) : built.folder;
  return { ...built, folder, lane: { ...lane, consumer } };
}

/** The same for a case's `run.sh`, which needs the first build no longer. */
export function instrumentScript({ lane }: Built, { settings, rebuilds }: Instrument): string {
  return [settings, ...(rebuilds ? ["rm -rf build", "mkdir build", "(", lane.consumer.build, ")"] : [])].join("\n");
}
