import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import pLimit, { type LimitFunction } from "p-limit";
import type { Consumer } from "../languages/consumer.js";
import { type PlatformName, platforms } from "../model/platform.js";
import { cachedFolder } from "../runners/cache.js";
import type { Requirement } from "../runners/host/requirements.js";
import { removeTree } from "../runners/remove-tree.js";
import type { Command, Outcome, Runner, Toolbox, ToolchainName } from "../runners/runner.js";
import { digest } from "../support/digest.js";
import { HarnessError, ToolchainMissing } from "../support/errors.js";
import { Memo } from "../support/memo.js";
import { type Files, projectFiles } from "../support/project-files.js";
import { writeFiles } from "../support/write-files.js";
import { errorAndEnd } from "./diagnostics.js";

/** Work that is done once and kept in the cache. */
export interface Installation {
  readonly area: string;
  readonly name: string;
  /** Completes "Installing …", for the user and for an error. Absent for work that takes no time worth telling. */
  readonly what?: string;
  /** What the user is told instead, where the work is not done once and for all. */
  readonly notice?: string;
  readonly toolchain: ToolchainName;
  readonly files: Files;
  readonly script: string;
  /** Stands for the script in the key, where scripts that differ make the same. */
  readonly identity?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Wraps the work, when it must be done, and may give it more variables. */
  readonly around?: (work: (env?: Installation["env"]) => Promise<void>) => Promise<void>;
}

export class InstallFailed extends HarnessError {
  constructor(
    what: string,
    readonly output: string,
  ) {
    super(`Installing ${what} failed:\n${errorAndEnd(output, 25)}`);
  }
}

export type Activity = "library" | "generator" | "compiler" | "consumer";

const installSeconds = 3600;

/** What all the lanes of a run share: the runner, the limit on jobs, scratch folders and the cache. */
export class Executor {
  /** How long the jobs of each kind have run, in all. */
  readonly seconds: Record<Activity, number> = { library: 0, generator: 0, compiler: 0, consumer: 0 };
  /** How many of each kind have ended. */
  readonly counts: Record<Activity, number> = { library: 0, generator: 0, compiler: 0, consumer: 0 };
  /** For each folder of compiled dependencies, its copies that no build is using. */
  readonly idleCopies = new Memo<string, string[]>();
  private readonly limit: LimitFunction;
  private folders = 0;
  private readonly installed = new Memo<string, Promise<string>>();
  private readonly scratches = new Memo<string, Promise<string>>();

  constructor(
    readonly runner: Runner,
    readonly jobs: number,
    readonly notify: (message: string) => void,
    readonly signal?: AbortSignal,
  ) {
    this.limit = pLimit(jobs);
  }

  /** Runs a command that keeps one core busy. It must not wait for another job. */
  async job(activity: Activity, work: () => Promise<Outcome>): Promise<Outcome> {
    const outcome = await this.limit(work);
    this.seconds[activity] += outcome.seconds;
    this.counts[activity]++;
    return outcome;
  }

  async folder(kind: string): Promise<string> {
    const path = join(this.runner.workDir, `${kind}-${this.folders++}`);
    await mkdir(path, { recursive: true });
    return path;
  }

  /** Frees a folder's disk space early, unless the user keeps the work for study. */
  async discard(folder: string): Promise<void> {
    if (process.env["BINDCHECK_KEEP_WORK"] !== "1") await removeTree(folder);
  }

  async run(toolchain: ToolchainName, command: Command): Promise<Outcome> {
    const toolbox = await this.runner.open(toolchain);
    return this.job("compiler", () => toolbox.run(command));
  }

  /** Rejects with `ToolchainMissing` unless the toolchain has this too. */
  async require(toolchain: ToolchainName, { name, script }: Requirement): Promise<void> {
    const toolbox = await this.runner.open(toolchain);
    const { exitCode } = await toolbox.run({ script, cwd: this.runner.workDir, timeoutSeconds: 120 });
    if (exitCode !== 0)
      throw new ToolchainMissing(`It needs ${name}. Install that, or run \`bindcheck setup\` to use containers.`);
  }

  /** The cached folder in which the installation's script has run. */
  async install(installation: Installation): Promise<string> {
    const toolbox = await this.runner.open(installation.toolchain);
    const { area, name, files, script, identity = script, what, around = (work) => work() } = installation;
    const { notice = what && `Installing ${what}. This is done once.` } = installation;
    const key = `${name}-${digest(JSON.stringify([toolbox.fingerprint, files, identity]))}`;
    const fillFolder = (folder: string): Promise<void> => {
      if (notice) this.notify(notice);
      return around((env) => fill(folder, { ...installation, env: { ...installation.env, ...env } }, toolbox));
    };
    return this.installed.get(`${area}/${key}`, () => cachedFolder(area, key, fillFolder, this));
  }

  /** The variables that a consumer's scripts are promised. */
  async consumerEnv(language: string, { toolchain, prepare }: Consumer): Promise<Record<string, string>> {
    const SCRATCH = await this.scratches.get(toolchain, () => this.folder(`scratch-${toolchain}`));
    if (prepare === undefined) return { SCRATCH, HEAP_WATCH: "" };
    const what = `what the ${language} lane needs`;
    const PREPARED = await this.install({ area: "prepared", name: toolchain, what, toolchain, ...prepare });
    return { SCRATCH, PREPARED, HEAP_WATCH: "" };
  }

  /** The library that counts the C heap's blocks, or nothing where the C library is not a recent glibc. */
  async heapWatcher(platform?: PlatformName): Promise<string | undefined> {
    const files = projectFiles("consumers/heap-watch");
    try {
      const job = {
        area: "prepared",
        name: "heap-watch",
        toolchain: platform ?? "rust",
        files,
        script: heapWatchBuild(platform),
      } as const;
      return join(await this.install(job), "heap-watch.so");
    } catch (error) {
      if (error instanceof InstallFailed && this.runner.kind === "host") return undefined;
      throw error;
    }
  }
}

export function heapWatchBuild(platform?: PlatformName): string {
  return `${platform ? `${platforms[platform].gnu}-gcc` : "cc"} -O2 -shared -fPIC heap-watch.c -o heap-watch.so`;
}

async function fill(folder: string, installation: Installation, toolbox: Toolbox): Promise<void> {
  const { files, script, env, what, name } = installation;
  await writeFiles(folder, files);
  const outcome = await toolbox.install({ script, env, cwd: folder, timeoutSeconds: installSeconds });
  if (outcome.exitCode !== 0) throw new InstallFailed(what ?? name, outcome.output);
}
