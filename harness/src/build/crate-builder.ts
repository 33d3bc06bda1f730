import { existsSync } from "node:fs";
import { copyFile, mkdir, rm, symlink, utimes } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Artifact, artifactFiles } from "../languages/consumer.js";
import { type Interface, emptyInterface } from "../model/interface.js";
import type { Outcome, ToolchainName } from "../runners/runner.js";
import { type Resolved, isOutside } from "../subjects/resolve.js";
import { linesOf } from "../support/code.js";
import { digest } from "../support/digest.js";
import { HarnessError, ToolchainMissing } from "../support/errors.js";
import { Memo } from "../support/memo.js";
import { type Files, projectFiles } from "../support/project-files.js";
import { quote } from "../support/shell.js";
import { writeFiles } from "../support/write-files.js";
import { keepBuild, storedBuild } from "./build-store.js";
import { lacksDownloads } from "./diagnostics.js";
import type { Executor } from "./executor.js";
import { cargoHome, installGenerator } from "./generator.js";
import type { Patch } from "./mends/patch.js";
import { Snapshot } from "./snapshot.js";
import {
  type Target,
  bothLibrariesScript,
  debugArguments,
  describedFile,
  libraryScript,
  ownTarget,
  setAsideScript,
  targetOf,
  targetOptions,
  targetRequirements,
} from "./targets.js";

/** Whether the library depends on the generator's programs too. */
export function runsGenerator(crate: Files): boolean {
  return "build.rs" in crate;
}

export const largeCrateBytes = 20_000;

/** Cargo trusts file times, and every batch's crate has one name, so the last batch's build must be forgotten. */
const forgetLastBuild = `rm -rf "$CARGO_TARGET_DIR"/debug/.fingerprint/probe-* "$CARGO_TARGET_DIR"/*/debug/.fingerprint/probe-*`;

const ordinarySupport = projectFiles("reference-crate", "support/");
const cargoSeconds = 1200;

interface CargoCommand {
  readonly script: string;
  readonly cwd: string;
  readonly toolchain?: ToolchainName;
  readonly env?: Readonly<Record<string, string>>;
  readonly seconds?: number;
}

/** What the run will ask for besides the shared library. One compilation of a large crate makes them all. */
export interface Expected {
  readonly staticLibrary?: boolean;
  readonly debugInformation?: boolean;
}

/** Those whose layouts are read. */
const describable: readonly Artifact[] = ["shared", "windows", "wasm"];

/** One subject's generator and compiled dependencies, and the cargo builds that use them. */
export class CrateBuilder {
  private programs?: Promise<string>;
  private copy?: Promise<Snapshot | undefined>;
  private readonly compiled = new Memo<string | undefined, Promise<string>>();

  constructor(
    readonly subject: Resolved,
    readonly executor: Executor,
    private readonly expected: Expected = {},
    private readonly patch?: Patch,
  ) {}

  /** The same generator, and a reference crate that is built with edited copies of the subject's crates. */
  patched(patch: Patch): CrateBuilder {
    return new CrateBuilder(this.subject, this.executor, this.expected, patch);
  }

  /** The folder of the generator's programs. */
  generator(): Promise<string> {
    return (this.programs ??= installGenerator(this.executor, this.subject));
  }

  /** The copy of a checkout that libraries are built with. An outside subject's crate may use its checkout in any way. */
  snapshot(): Promise<Snapshot | undefined> {
    const { subject, executor } = this;
    const { name, dialect, source } = subject;
    const find = async (): Promise<Snapshot | undefined> => {
      if (source.checkout === undefined || isOutside(name)) return undefined;
      const { "Cargo.toml": manifest = "" } = (subject.variant?.of.dialect ?? dialect).crate(emptyInterface, source);
      return Snapshot.of(subject, source.checkout, manifest, executor);
    };
    return (this.copy ??= find());
  }

  /** The files as they are compiled. */
  private async located(files: Files): Promise<Files> {
    const [snapshot, manifest] = [await this.snapshot(), files["Cargo.toml"]];
    return snapshot && manifest !== undefined ? { ...files, "Cargo.toml": snapshot.applied(manifest) } : files;
  }

  /** Whether the artifact can be built with no new toolchain. */
  async canBuildNow(artifact: Artifact): Promise<boolean> {
    if (!(await this.executor.runner.isReady(this.targetOf(artifact).toolchain))) return false;
    return this.requireTarget(artifact).then(
      () => true,
      (error: unknown) => (error instanceof ToolchainMissing ? false : Promise.reject(error)),
    );
  }

  private targetOf(artifact: Artifact): Target {
    return targetOf(artifact, this.subject.platform);
  }

  /** Rejects with `ToolchainMissing` when Rust has no standard library for the artifact's target. */
  async requireTarget(artifact: Artifact): Promise<void> {
    const target = this.targetOf(artifact);
    for (const requirement of targetRequirements(target)) await this.executor.require(target.toolchain, requirement);
  }

  private get supportFiles(): Files {
    return this.subject.variant?.support ?? ordinarySupport;
  }

  crateFiles(api: Interface): Files {
    const { patch, subject } = this;
    const files = { ...subject.dialect.crate(api, patch?.source ?? subject.source), ...this.supportFiles };
    return patch ? { ...files, "Cargo.toml": `${files["Cargo.toml"] ?? ""}${patch.table}` } : files;
  }

  /** Writes cargo's list of the packages that the reference crate is built with to a file in the cache. */
  async writeMetadata(file: string): Promise<void> {
    const cwd = await this.dependenciesFor(ownTarget);
    const script = `cargo metadata --locked --format-version 1 > ${quote(file)}`;
    const toolbox = await this.executor.runner.open("rust");
    const outcome = await toolbox.install({
      script,
      cwd,
      env: await cargoHome(this.executor),
      timeoutSeconds: cargoSeconds,
    });
    if (outcome.exitCode !== 0) throw new HarnessError(`Listing the Rust dependencies failed:\n${outcome.output}`);
  }

  /** An empty crate, built, so that batches compile only their own code. */
  dependencies(artifact: Artifact): Promise<string> {
    return this.dependenciesFor(this.targetOf(artifact));
  }

  private dependenciesFor(target: Target): Promise<string> {
    return this.compiled.get(target.triple, () => this.compileDependencies(target));
  }

  private async compileDependencies(target: Target): Promise<string> {
    const { name, source } = this.subject;
    const snapshot = await this.snapshot();
    // The manifest's paths tell one snapshot from another.
    const { version } = snapshot ? source : this.subject;
    const variant = this.patch ? { name: "mended", of: this.subject } : this.subject.variant;
    const { toolchain, triple } = target;
    const { "Cargo.toml": manifest = "" } = await this.located(this.crateFiles(emptyInterface));
    const lock = triple ? `cp ${quote(join(await this.dependenciesFor(ownTarget), "Cargo.lock"))} .` : "cargo fetch";
    // A variant starts from the ordinary build, whose macros and build scripts it need not compile again.
    const ordinary = variant && quote(await new CrateBuilder(variant.of, this.executor).dependenciesFor(target));
    const start = ordinary ? `cp -pR ${ordinary}/Cargo.lock ${ordinary}/target .` : lock;
    // Nothing can be linked for Apple's systems.
    const command = toolchain === "apple" ? "cargo rustc --crate-type staticlib" : "cargo build";
    const build = [`${command} --lib --target-dir target`, ...targetOptions(target).map(quote)].join(" ");
    const what = `the ${variant ? `${variant.name} ` : ""}Rust dependencies of ${name} ${version}${triple ? ` for ${triple}` : ""}`;
    const folder = await this.executor.install({
      area: "dependencies",
      name: `${name}-${version}-${triple ?? "native"}${variant ? `-${variant.name}` : ""}`,
      what,
      ...(source.checkout && { notice: `Building ${what}, as they are in the checkout.` }),
      toolchain,
      files: { "Cargo.toml": manifest, "src/lib.rs": "", ...this.supportFiles },
      script: linesOf([start, build, !triple && this.subject.dialect.warmUp]).join("\n"),
      env: await cargoHome(this.executor),
    });
    if (!variant && !triple) snapshot?.learnFrom(folder);
    return folder;
  }

  /** Writes the crate below `folder`. */
  async writeCrate(folder: string, files: Files): Promise<void> {
    const crate = join(folder, "crate");
    await writeFiles(crate, await this.located(files));
    // The support crate is the one that is already compiled, and must not look newer than that.
    for (const path of Object.keys(this.supportFiles).filter((each) => existsSync(join(crate, each))))
      await utimes(join(crate, path), 86400, 86400);
    await copyFile(join(await this.dependenciesFor(ownTarget), "Cargo.lock"), join(crate, "Cargo.lock"));
  }

  /** The folder of the dependencies is named for the toolchain, the subject and the manifest. */
  private async keyOf(artifact: Artifact, crate: Files, script: string): Promise<string> {
    const parts = [await this.dependencies(artifact), await this.located(crate), script];
    return digest(...parts, ...(runsGenerator(crate) ? [await this.generator()] : []));
  }

  private withDebugInformation(cargoArguments: readonly string[]): string[] {
    return [...debugArguments(["probe", ...(this.subject.dialect.layout?.runtimeCrates ?? [])]), ...cargoArguments];
  }

  /** The same for a crate as it was written and as it is read back. */
  private describedKey(artifact: Artifact, crate: Files, options: readonly string[]): Promise<string> {
    const sorted = Object.fromEntries(Object.entries(crate).sort(([a], [b]) => (a < b ? -1 : 1)));
    return this.keyOf(artifact, sorted, libraryScript(artifact, options, this.subject.platform));
  }

  /** Builds the crate in `folder`, which has these files, and puts the library in `lib/`. */
  async build(
    folder: string,
    crate: Files,
    artifact: Artifact,
    cargoArguments: readonly string[] = [],
  ): Promise<Outcome> {
    const { platform, variant } = this.subject;
    // A loader that adds the suffix itself looks for this name.
    if (artifact === "shared" && process.platform === "darwin" && this.executor.runner.kind === "host") {
      await mkdir(join(folder, "lib"), { recursive: true });
      await symlink(artifactFiles.shared, join(folder, "lib", "libprobe.dylib"));
    }
    const stored = async (kind: Artifact, build: () => Promise<Outcome>): Promise<Outcome> => {
      const key = await this.keyOf(kind, crate, libraryScript(kind, cargoArguments, platform));
      return storedBuild(key, join(folder, "lib", artifactFiles[kind]), build, this.executor);
    };
    const isLarge = (crate["src/lib.rs"]?.length ?? 0) > largeCrateBytes;
    const addsStatic = isLarge && this.expected.staticLibrary && artifact === "shared";
    const describes = isLarge && this.expected.debugInformation && describable.includes(artifact) && !variant;
    const options = describes ? this.withDebugInformation(cargoArguments) : cargoArguments;
    const script = linesOf([
      addsStatic ? bothLibrariesScript(options, platform) : libraryScript(artifact, options, platform),
      describes && setAsideScript(artifact, platform),
    ]).join("\n");
    return stored(artifact, async () => {
      const outcome = await this.runFor(this.targetOf(artifact), { script, cwd: folder });
      if (outcome.exitCode !== 0) return outcome;
      if (describes) {
        await keepBuild(await this.describedKey(artifact, crate, options), join(folder, describedFile), outcome);
        await rm(join(folder, describedFile));
      }
      return addsStatic ? stored("static", async () => outcome) : outcome;
    });
  }

  /** As `build`, with debug information. */
  async buildDescribed(
    folder: string,
    crate: Files,
    artifact: Artifact,
    cargoArguments: readonly string[] = [],
  ): Promise<Outcome> {
    const options = this.withDebugInformation(cargoArguments);
    const script = libraryScript(artifact, options, this.subject.platform);
    const build = (): Promise<Outcome> => this.runFor(this.targetOf(artifact), { script, cwd: folder });
    const product = join(folder, "lib", artifactFiles[artifact]);
    return storedBuild(await this.describedKey(artifact, crate, options), product, build, this.executor);
  }

  /** Runs a script that may use the generator, which works on the machine's own platform, and may build `crate/`. */
  run(artifact: Artifact, command: CargoCommand): Promise<Outcome> {
    return this.runFor(targetOf(artifact), command);
  }

  private async runFor(wanted: Target, command: CargoCommand): Promise<Outcome> {
    const { toolchain } = wanted;
    const path = `export PATH=${quote(await this.generator())}:"$PATH"`;
    const compiled = join(await this.dependenciesFor(wanted), "target");
    const toolbox = await this.executor.runner.open(command.toolchain ?? toolchain);
    const home = await cargoHome(this.executor);
    const idle = this.executor.idleCopies.get(compiled, () => []);
    return this.executor.job(command.script.startsWith("cargo rustc") ? "library" : "generator", async () => {
      const used = idle.pop();
      const target = used ?? (await this.executor.folder("target"));
      if (used === undefined) {
        const copy = await toolbox.run({ script: `cp -pR ${quote(compiled)}/. .`, cwd: target, timeoutSeconds: 600 });
        if (copy.exitCode !== 0) throw new HarnessError(`Copying the compiled dependencies failed: ${copy.output}`);
      }
      const once = (): Promise<Outcome> =>
        toolbox.run({
          script: [path, forgetLastBuild, command.script].join("\n"),
          cwd: command.cwd,
          env: {
            ...home,
            CARGO_TARGET_DIR: target,
            CARGO_NET_OFFLINE: "true",
            CARGO_TERM_COLOR: "never",
            ...command.env,
          },
          timeoutSeconds: command.seconds ?? cargoSeconds,
        });
      const first = await once();
      const outcome = first.exitCode !== 0 && lacksDownloads.test(first.output) ? await sleep(2000).then(once) : first;
      idle.push(target);
      return outcome;
    });
  }
}
