import { lastLines } from "../tethered.js";
import type { Engine } from "./engine.js";

/** What one container may use. */
export interface Limits {
  readonly processes: number;
  readonly memoryBytes: number;
}

export function limitsOn({ machine: { memoryBytes } }: Engine): Limits {
  const half = Math.max(memoryBytes / 2, Math.min(memoryBytes, 4 * 2 ** 30));
  return { processes: 4096, memoryBytes: Math.floor(half / 2 ** 20) * 2 ** 20 };
}

/** The same files under cgroups v2 and v1. */
const readLimits = `cd /sys/fs/cgroup
echo "limits $(cat pids.max pids/pids.max 2>/dev/null) $(cat memory.max memory/memory.limit_in_bytes 2>/dev/null)"`;

/**
 * Why containers on this engine cannot have their limits, if they cannot. Without a cgroup of its own, which takes a
 * systemd session, a rootless engine either refuses them or drops them in silence. So they are read from inside.
 */
export async function whyUnlimited(engine: Engine, image: string, stop?: AbortSignal): Promise<string | undefined> {
  const { processes, memoryBytes } = limitsOn(engine);
  const limits = [`--pids-limit=${processes}`, `--memory=${memoryBytes}`, `--memory-swap=${memoryBytes}`];
  const run = ["run", "--rm", "--pull=never", "--network=none", "--entrypoint=sh", ...limits, image, "-c", readLimits];
  const { ok, output } = await engine.cli(run, stop);
  if (!ok) return `${engine.name} refuses limits on memory and processes (${lastLines(output, 1)})`;
  const holds = output.split("\n").includes(`limits ${processes} ${memoryBytes}`);
  return holds ? undefined : `${engine.name} ignores limits on memory and processes`;
}
