import type { PlatformName } from "../model/platform.js";
import type { RunnerKind } from "../model/results/report.js";

/** The toolchains that have an image in `docker/`. A platform's has its cross compilers. Every image can run cargo. */
export type ToolchainName =
  | "rust"
  | "c"
  | "windows"
  | "swift"
  | "jvm"
  | "jvm25"
  | "python"
  | "go"
  | "dotnet"
  | "dotnet10"
  | "gradle"
  | "apple"
  | "ruby"
  | "dart"
  | "node"
  | PlatformName;

/** A POSIX shell script. Paths mean the same inside a container as on the host. */
export interface Command {
  /** Run by `sh -e`. */
  readonly script: string;
  readonly cwd: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly timeoutSeconds: number;
  /** Ends the command and its children early. The outcome then has `timedOut` set. */
  readonly stop?: AbortSignal;
}

export interface Outcome {
  /** 128 + n when signal n ended the script, as a shell reports it. */
  readonly exitCode: number;
  readonly timedOut: boolean;
  /** Standard output and standard error together, cut in the middle when very long. */
  readonly output: string;
  readonly seconds: number;
}

/** A toolchain that is ready for commands. */
export interface Toolbox {
  readonly runner: RunnerKind;
  /** The compiler's or runtime's own version line, for the report. */
  readonly version: string;
  /** The container's image, as its name and its id. */
  readonly image?: string;
  /** Changes whenever files that this toolbox compiled cannot be used again. */
  readonly fingerprint: string;
  /** Runs with no network. Only the runner's work folder is writable; the cache can be read. */
  run(command: Command): Promise<Outcome>;
  /** Runs a download or install step: with the network, and with the cache writable. */
  install(command: Command): Promise<Outcome>;
}

export interface Runner {
  readonly kind: RunnerKind;
  /** Those of the machine on which containers run, which may be a virtual one. */
  readonly cores?: number;
  /** A fresh folder for this run, removed by `close`. */
  readonly workDir: string;
  /** Whether `open` would return without building an image or downloading anything. */
  isReady(toolchain: ToolchainName): Promise<boolean>;
  /** Starts the toolchain on first use. Rejects with `ToolchainMissing` when it cannot be had. */
  open(toolchain: ToolchainName): Promise<Toolbox>;
  /** Ends every process and container. Commands under way or given later reject with `Interrupted`. */
  close(): Promise<void>;
}
