import { execa } from "execa";
import type { Outcome } from "../runners/runner.js";
import { Interrupted } from "../support/errors.js";

/** Runs the user's command on the host. It gets a process group of its own, so that nothing it starts outlives it. */
export async function postGenerate(
  command: string,
  options: {
    readonly cwd: string;
    readonly language: string;
    readonly env?: Readonly<Record<string, string>>;
    readonly seconds: number;
    readonly signal?: AbortSignal;
  },
): Promise<Outcome> {
  if (options.signal?.aborted) throw new Interrupted();
  const env = { ...options.env, BINDCHECK_LANG: options.language };
  const child = execa("sh", ["-c", command], {
    cwd: options.cwd,
    env,
    all: true,
    reject: false,
    detached: true,
    stdin: "ignore",
  });
  let timedOut = false;
  const end = (): void => {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
    } catch {
      // The group is gone already.
    }
  };
  const timer = setTimeout(() => {
    timedOut = true;
    end();
  }, options.seconds * 1000);
  options.signal?.addEventListener("abort", end);
  child.once("exit", end);
  const result = await child;
  clearTimeout(timer);
  options.signal?.removeEventListener("abort", end);
  if (options.signal?.aborted) throw new Interrupted();
  return { exitCode: result.exitCode ?? 137, timedOut, output: result.all, seconds: result.durationMs / 1000 };
}
