import type { Engine } from "../container/engine.js";
import { runTethered, type Ended } from "../tethered.js";

/**
 * A signal ends `podman build` but leaves its step running and its working container on disk. When the step dies
 * instead, the build fails in the ordinary way and tidies up. A step is what runs in another process namespace.
 */
const killSteps = `
kill_steps() {
  for pid in $(grep -l "^PPid:.$1\\$" /proc/[0-9]*/status | cut -d / -f 3); do
    if [ "$(readlink "/proc/$pid/ns/pid")" = "$(readlink /proc/self/ns/pid)" ]; then kill_steps "$pid"
    else kill -KILL "$pid"; fi
  done
}
tries=50
while [ $((tries -= 1)) -ge 0 ] && [ -e "/proc/$program" ]; do kill_steps "$program"; sleep 0.2; done`;

/** Runs an engine's `build` so that stopping it, or killing bindcheck, leaves nothing behind. */
export function runBuild(engine: Engine, args: readonly string[], stop?: AbortSignal): Promise<Ended> {
  const beforeCut = engine.name === "podman" ? killSteps : undefined;
  return runTethered([engine.name, "build", "--force-rm", ...args], { env: engine.env, stop, beforeCut });
}
