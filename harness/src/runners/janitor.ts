import { spawn } from "node:child_process";
import { once } from "node:events";

/** Does the tidying and resolves when it is done. */
export type Janitor = () => Promise<void>;

/**
 * Leaves a shell waiting to run `script` when it is told to, or when bindcheck dies without telling it.
 * The tidying after SIGKILL is thus the same code that every ordinary run exercises.
 */
export function hireJanitor(script: string, env: Readonly<Record<string, string>> = {}): Janitor {
  const child = spawn("/bin/sh", ["-c", `read -r _\n${script}`], {
    cwd: "/",
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
    env: { ...process.env, ...env },
  });
  const exited = once(child, "exit");
  return async () => {
    child.stdin.destroy();
    await exited;
  };
}
