import { spawn } from "node:child_process";
import { once } from "node:events";
import { Interrupted } from "../support/errors.js";

export interface Ended {
  readonly ok: boolean;
  /** 137 where the program's whole group was killed. */
  readonly exitCode: number;
  /** The last of what it printed, on both streams. */
  readonly output: string;
}

export interface Tethered {
  readonly ended: Promise<Ended>;
  /** Asks the program and its children to end. */
  cut(): void;
}

export interface TetherOptions {
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** A script that may end the program more gently than the signal that follows. `$program` is its process id. */
  readonly beforeCut?: string;
}

const keptCharacters = 100_000;

/** The watcher waits on our pipe, which the kernel closes even when bindcheck is killed outright. */
const watched = (beforeCut: string): string => `
exec 3<&0 </dev/null
"$@" 3<&- &
program=$!
{
  read -r _ <&3
  ${beforeCut}
  kill -TERM 0
} >/dev/null 2>&1 &
trap : TERM
wait "$program" || { code=$?; wait "$program" 2>/dev/null; exit "$code"; }
`;

/** Starts a host program that cannot outlive bindcheck, and that the terminal's Ctrl-C does not reach. */
export function tether(argv: readonly string[], { cwd, env, beforeCut = "" }: TetherOptions = {}): Tethered {
  const child = spawn("/bin/sh", ["-c", watched(beforeCut), "sh", ...argv], {
    cwd,
    detached: true,
    env: { ...process.env, ...env },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => (output = (output + text).slice(-keptCharacters)));
  }
  return {
    ended: once(child, "close").then(([code]) => ({
      ok: code === 0,
      exitCode: (code as number | null) ?? 137,
      output,
    })),
    cut: () => child.stdin.destroy(),
  };
}

export async function runTethered(
  argv: readonly string[],
  options: TetherOptions & { readonly stop?: AbortSignal; readonly seconds?: number } = {},
): Promise<Ended & { readonly timedOut: boolean }> {
  const { stop, seconds } = options;
  if (stop?.aborted) throw new Interrupted();
  const program = tether(argv, options);
  const cut = (): void => {
    program.cut();
  };
  stop?.addEventListener("abort", cut);
  let timedOut = false;
  const timeOut = (): void => {
    timedOut = true;
    cut();
  };
  const timer = seconds === undefined ? undefined : setTimeout(timeOut, seconds * 1000);
  const ended = await program.ended.finally(() => {
    clearTimeout(timer);
    stop?.removeEventListener("abort", cut);
  });
  if (stop?.aborted) throw new Interrupted();
  return { ...ended, timedOut };
}

export function lastLines(output: string, count = 15): string {
  return output.trimEnd().split("\n").slice(-count).join("\n");
}
