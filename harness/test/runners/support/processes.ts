import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import { projectPath } from "../../../src/support/project-files.js";

/** Only a bound on a hang: nothing here depends on how long a step takes. */
export const patience = 180_000;

export function eventually(assertion: () => void | Promise<void>): Promise<void> {
  return vi.waitFor(assertion, { timeout: patience / 2, interval: 100 });
}

/** A long sleep that can be told from every other process, in or out of a container. */
export function uniqueSleep(): string {
  return `sleep 600.${randomInt(1e9, 1e10)}`;
}

export function commandLines(): string[] {
  return execFileSync("ps", ["-A", "-ww", "-o", "args="], { encoding: "utf8", maxBuffer: Infinity }).split("\n");
}

export function countRunning(commandLine: string): number {
  return commandLines().filter((line) => line.trim() === commandLine).length;
}

export interface OtherBindcheck {
  readonly process: ChildProcess;
  nextLine(): Promise<string | undefined>;
  killOutright(): Promise<void>;
}

/** Runs one of the programs in this folder as a process, and a process group, of its own. */
export function startProgram(name: string, ...args: string[]): OtherBindcheck {
  const file = fileURLToPath(new URL(name, import.meta.url));
  const child = spawn(process.execPath, ["--import", "tsx", file, ...args], {
    cwd: projectPath(),
    detached: true,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const killOutright = async (): Promise<void> => {
    child.kill("SIGKILL");
    await exited;
  };
  onTestFinished(killOutright);
  return { process: child, nextLine: async () => (await lines.next()).value as string | undefined, killOutright };
}
