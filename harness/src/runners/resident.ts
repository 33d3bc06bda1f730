import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Writable } from "node:stream";
import { execa } from "execa";
import { HarnessError, Interrupted } from "../support/errors.js";
import { projectPath } from "../support/project-files.js";
import { quote } from "../support/shell.js";
import type { Command, Outcome } from "./runner.js";

/** Linux refuses an argument of 128 KiB. */
const longestArgument = 100_000;
/** Node runs a timer at once when its delay does not fit in 31 bits. */
const longestTimer = 2 ** 31 - 1;

interface Waiter {
  resolve(reply: { exitCode: number; output: string }): void;
  reject(error: Error): void;
}

/** The command line that starts a resident, wherever it runs. */
export function residentArgv(...args: string[]): [string, ...string[]] {
  const source = readFileSync(projectPath("docker", "resident.pl"), "utf8");
  return ["/bin/sh", "-c", 'ulimit -c 0; exec perl -e "$@"', "sh", source, ...args];
}

/** Our end of `docker/resident.pl`, which starts a command in milliseconds where an engine's `exec` takes over 100. */
export class Resident {
  private readonly input: Writable;
  private readonly exited: Promise<void>;
  private readonly waiters = new Map<string, Waiter>();
  private commands = 0;
  private ending: Error | undefined;

  /** `argv` is a host program whose input and output are the resident's. */
  constructor(
    argv: readonly [string, ...string[]],
    env: Readonly<Record<string, string | undefined>>,
    private readonly workDir: string,
  ) {
    const [program, ...args] = argv;
    const child = execa(program, args, { env, detached: true, reject: false, buffer: { stdout: false } });
    this.input = child.stdin;
    createInterface({ input: child.stdout }).on("line", (line) => this.receive(line));
    this.exited = child.then(({ stderr, exitCode, signal }) => {
      const cause = stderr || (signal ?? `exit code ${exitCode}`);
      this.end(new HarnessError(`the process that runs the toolchain's commands ended: ${cause}`));
    });
  }

  get alive(): boolean {
    return this.ending === undefined;
  }

  async run(command: Command): Promise<Outcome> {
    if (this.ending) throw this.ending;
    if (command.stop?.aborted) return { exitCode: 137, timedOut: true, output: "", seconds: 0 };
    const id = String(++this.commands);
    const variables = Object.entries(command.env ?? {}).map(([name, value]) => `${name}=${value}`);
    const fields = [this.fitted(command.script), command.cwd, ...variables].map((s) => Buffer.from(s).toString("hex"));

    let timedOut = false;
    const kill = (): void => {
      timedOut = true;
      if (this.alive) this.input.write(`kill ${id}\n`);
    };
    const timer = setTimeout(kill, Math.min(command.timeoutSeconds * 1000, longestTimer));
    command.stop?.addEventListener("abort", kill);
    const began = performance.now();
    try {
      const reply = await new Promise<{ exitCode: number; output: string }>((resolve, reject) => {
        this.waiters.set(id, { resolve, reject });
        this.input.write(`run ${id} ${fields.join(" ")}\n`);
      });
      // A command that ended by itself while the kill was on its way did not time out.
      return { ...reply, timedOut: timedOut && reply.exitCode === 137, seconds: (performance.now() - began) / 1000 };
    } finally {
      clearTimeout(timer);
      command.stop?.removeEventListener("abort", kill);
      this.waiters.delete(id);
    }
  }

  /** Resolves once the resident and all that it started are gone. */
  close(): Promise<void> {
    this.end(new Interrupted());
    this.input.end();
    return this.exited;
  }

  private fitted(script: string): string {
    if (Buffer.byteLength(script) <= longestArgument) return script;
    const file = join(this.workDir, `.script-${randomUUID()}`);
    writeFileSync(file, script);
    return `. ${quote(file)}`;
  }

  private receive(line: string): void {
    const [id = "", code, hex = ""] = line.split(" ");
    const output = Buffer.from(hex, "hex").toString();
    const waiter = this.waiters.get(id);
    if (code === "unstarted") waiter?.reject(new HarnessError(`a command could not be started: ${output}`));
    else waiter?.resolve({ exitCode: Number(code), output });
  }

  private end(reason: Error): void {
    this.ending ??= reason;
    for (const waiter of this.waiters.values()) waiter.reject(this.ending);
  }
}
