import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { RunnerKind } from "../model/results/report.js";
import { ToolchainMissing, UsageError } from "../support/errors.js";
import { cacheDir } from "./cache.js";
import { containerRunner } from "./container/container-runner.js";
import { type EngineName, findEngine, namedEngine } from "./container/engine.js";
import { hostRunner } from "./host/host-runner.js";
import type { Runner, ToolchainName } from "./runner.js";
import { openWorkspace } from "./workspace.js";

export interface RunnerOptions {
  readonly kind: RunnerKind | "auto";
  readonly engine?: EngineName;
  /** The user's own images, in place of those built from `docker/`. */
  readonly images?: Partial<Record<ToolchainName, string>>;
  /** More host folders that commands may read, such as a generator's checkout. */
  readonly mounts?: readonly string[];
  notify(message: string): void;
}

/** Starts no container and builds no image: that waits for the first `open`. */
export async function openRunner(options: RunnerOptions): Promise<Runner> {
  const notify = (message: string): void => options.notify(message);
  const mounts = [...new Set(options.mounts?.map((folder) => resolve(folder)))].filter((path) => path !== cacheDir());
  const absent = mounts.find((folder) => !existsSync(folder));
  if (absent !== undefined) throw new UsageError(`${absent} does not exist. Check the path.`);

  if (options.kind !== "host") {
    const search = await findEngine(options.engine);
    if (search.engine) {
      return containerRunner(search.engine, await openWorkspace(notify), {
        images: options.images ?? {},
        mounts,
        notify,
      });
    }
    const cause = `No container engine answers: ${search.reason}.`;
    if (namedEngine(options.engine)) throw new ToolchainMissing(`${cause} Start it, or name another engine.`);
    if (options.kind === "container") {
      throw new ToolchainMissing(`${cause} Run \`bindcheck setup\` to install one, or pass \`--runner host\`.`);
    }
    notify(`${cause} Using the toolchains on PATH; \`bindcheck setup\` installs an engine, which has every lane.`);
  }
  return hostRunner(await openWorkspace(notify), notify);
}
