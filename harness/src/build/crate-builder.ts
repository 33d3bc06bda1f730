import { existsSync } from "node:fs";
import { copyFile, utimes } from "node:fs/promises";
import { join } from "node:path";
import { type Artifact, artifactFiles } from "../languages/consumer.js";
import { type Interface, emptyInterface } from "../model/interface.js";
import { cachedFolder } from "../runners/cache.js";
import type { Requirement } from "../runners/host/requirements.js";
import type { Outcome, ToolchainName } from "../runners/runner.js";
import type { Resolved } from "../subjects/resolve.js";
import { linesOf } from "../support/code.js";
import { digest } from "../support/digest.js";
import { HarnessError, ToolchainMissing, UsageError } from "../support/errors.js";
import { type Files, projectFiles } from "../support/project-files.js";
import { quote } from "../support/shell.js";
import { writeFiles } from "../support/write-files.js";
import { storedBuild } from "./build-store.js";
import { type Executor, InstallFailed } from "./executor.js";
import type { Patch } from "./mends/patch.js";
import { inSharedTarget } from "./shared-target.js";

const targets: Readonly<Record<Artifact, { readonly toolchain: ToolchainName; readonly triple?: string }>> = {
  shared: { toolchain: "rust" },
  static: { toolchain: "rust" },
  tailored: { toolchain: "rust" },
  windows: { toolchain: "windows", triple: "x86_64-pc-windows-gnu" },
  wasm: { toolchain: "rust", triple: "wasm32-unknown-unknown" },
};

function hasTarget(triple: string): string {
  return `ls "$(rustc --print target-libdir --target ${triple})"/libstd-*`;
}

export function targetRequirements(artifact: Artifact): Requirement[] {
  const { triple } = targets[artifact];
  return triple
    ? [{ name: `Rust's target ${triple} (\`rustup target add ${triple}\`)`, script: hasTarget(triple) }]
    : [];
}

/** Builds `crate/` and copies one of its libraries to `lib/`. */
export function libraryScript(artifact: Artifact, cargoArguments: readonly string[] = []): string {
  const { triple } = targets[artifact];
  const options = [
    ...(triple ? ["--target", triple] : []),
    ...(artifact === "static" ? ["--crate-type", "staticlib"] : []),
    ...cargoArguments,
  ];
  return [
    ["cargo rustc --quiet --lib --manifest-path crate/Cargo.toml", ...options.map(quote)].join(" "),
    "mkdir -p lib",
    `cp "$CARGO_TARGET_DIR/${triple ? `${triple}/` : ""}debug/${artifactFiles[artifact === "tailored" ? "shared" : artifact]}" lib/${artifactFiles[artifact]}`,
  ].join("\n");
}

/** For a large crate, writing the archive as well costs far less than compiling again for it. */
const bothNativeLibraries = [
  libraryScript("shared").replace("--lib", "--lib --crate-type cdylib,staticlib"),
  `cp "$CARGO_TARGET_DIR/debug/${artifactFiles.static}" lib/`,
].join("\n");
const largeCrateBytes = 20_000;

/** Cargo trusts file times, and every batch's crate has one name, so the last batch's build must be forgotten. */
const forgetLastBuild = `rm -rf "$CARGO_TARGET_DIR"/debug/.fingerprint/probe-* "$CARGO_TARGET_DIR"/*/debug/.fingerprint/probe-*`;

const ordinarySupport = projectFiles("reference-crate", "support/");
const cargoSeconds = 1200;

/** One subject's generator and compiled dependencies, and the cargo builds that use them. */
export class CrateBuilder {
  constructor(
    readonly subject: Resolved,
    readonly executor: Executor,
    /** Whether a lane will ask for the static library. */
    private readonly linksStatically = false,
    private readonly patch?: Patch,
  ) {}

  /** The same generator, and a reference crate that is built with edited copies of the subject's crates. */
  patched(patch: Patch): CrateBuilder {
    return new CrateBuilder(this.subject, this.executor, this.linksStatically, patch);
  }

  /** On the host, cargo keeps the user's own home and settings. */
  private async cargoHome(): Promise<Record<string, string>> {
    if (this.executor.runner.kind === "host") return {};
    return { CARGO_HOME: await cachedFolder("cargo", "home", async () => {}) };
  }

  /** The folder of the generator's programs. */
  async generator(): Promise<string> {
    const { name, version, source, dialect } = this.subject;
    const { fingerprint } = await this.executor.runner.open("rust");
    const env = {
      ...(await this.cargoHome()),
      // Generators share many dependencies, and a checkout is built again after each change.
      CARGO_TARGET_DIR: await cachedFolder("cargo", `generators-${fingerprint}`, async () => {}),
      CARGO_PROFILE_RELEASE_OPT_LEVEL: "1",
      CARGO_PROFILE_RELEASE_LTO: "off",
      CARGO_PROFILE_RELEASE_CODEGEN_UNITS: "16",
    };
    const what = `${name} ${version}, which takes a few minutes`;
    const job = { area: "generators", name: `${name}-${version}`, what, toolchain: "rust", files: {}, env } as const;
    const around = (build: () => Promise<void>): Promise<void> =>
      inSharedTarget(env.CARGO_TARGET_DIR, source, build, this.executor.signal);
    try {
      return join(await this.executor.install({ ...job, around, ...dialect.install(source) }), "bin");
    } catch (error) {
      const unreleased =
        /could not find `.*` in registry .* with version|failed to select a version for the requirement/;
      if (!source.checkout && error instanceof InstallFailed && unreleased.test(error.output)) {
        throw new UsageError(`${name} has no release ${version}. \`bindcheck list\` shows one that is known to work.`);
      }
      throw error;
    }
  }

  /** Rejects with `ToolchainMissing` when Rust has no standard library for the artifact's target. */
  async requireTarget(artifact: Artifact): Promise<void> {
    const { toolchain, triple } = targets[artifact];
    if (triple === undefined) return;
    const toolbox = await this.executor.runner.open(toolchain);
    const { exitCode } = await toolbox.run({
      script: hasTarget(triple),
      cwd: this.executor.runner.workDir,
      timeoutSeconds: 120,
    });
    if (exitCode === 0) return;
    throw new ToolchainMissing(
      `Rust has no target ${triple}. Run \`rustup target add ${triple}\`, or \`bindcheck setup\` to use containers.`,
    );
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
    const cwd = await this.dependencies("shared");
    const script = `cargo metadata --locked --format-version 1 > ${quote(file)}`;
    const toolbox = await this.executor.runner.open("rust");
    const outcome = await toolbox.install({ script, cwd, env: await this.cargoHome(), timeoutSeconds: cargoSeconds });
    if (outcome.exitCode !== 0) throw new HarnessError(`Listing the Rust dependencies failed:\n${outcome.output}`);
  }

  /** An empty crate, built, so that batches compile only their own code. */
  async dependencies(artifact: Artifact): Promise<string> {
    const { name, version } = this.subject;
    const variant = this.patch ? { name: "mended", of: this.subject } : this.subject.variant;
    const { toolchain, triple } = targets[artifact];
    const { "Cargo.toml": manifest = "" } = this.crateFiles(emptyInterface);
    const lock = triple ? `cp ${quote(join(await this.dependencies("shared"), "Cargo.lock"))} .` : "cargo fetch";
    // A variant starts from the ordinary build, whose macros and build scripts it need not compile again.
    const ordinary = variant && quote(await new CrateBuilder(variant.of, this.executor).dependencies(artifact));
    const start = ordinary ? `cp -pR ${ordinary}/Cargo.lock ${ordinary}/target .` : lock;
    const build = `cargo build --lib --target-dir target${triple ? ` --target ${triple}` : ""}`;
    return this.executor.install({
      area: "dependencies",
      name: `${name}-${version}-${triple ?? "native"}${variant ? `-${variant.name}` : ""}`,
      what: `the ${variant ? `${variant.name} ` : ""}Rust dependencies of ${name} ${version}${triple ? ` for ${triple}` : ""}`,
      toolchain,
      files: { "Cargo.toml": manifest, "src/lib.rs": "", ...this.supportFiles },
      script: linesOf([start, build, !triple && this.subject.dialect.warmUp]).join("\n"),
      env: await this.cargoHome(),
    });
  }

  /** Writes the crate below `folder`. */
  async writeCrate(folder: string, files: Files): Promise<void> {
    const crate = join(folder, "crate");
    await writeFiles(crate, files);
    // The support crate is the one that is already compiled, and must not look newer than that.
    for (const path of Object.keys(this.supportFiles).filter((each) => existsSync(join(crate, each))))
      await utimes(join(crate, path), 86400, 86400);
    await copyFile(join(await this.dependencies("shared"), "Cargo.lock"), join(crate, "Cargo.lock"));
  }

  /** Builds the crate in `folder`, which has these files, and puts the library in `lib/`. */
  async build(folder: string, crate: Files, artifact: Artifact, cargoArguments?: readonly string[]): Promise<Outcome> {
    const script = libraryScript(artifact, cargoArguments);
    const stored = async (kind: Artifact, build: () => Promise<Outcome>): Promise<Outcome> => {
      // The folder of the dependencies is named for the toolchain, the subject and the manifest.
      const key = digest(await this.dependencies(kind), crate, libraryScript(kind, cargoArguments));
      return storedBuild(key, join(folder, "lib", artifactFiles[kind]), build, this.executor.signal);
    };
    const isLarge = (crate["src/lib.rs"]?.length ?? 0) > largeCrateBytes;
    if (artifact !== "shared" || !this.linksStatically || !isLarge) {
      return stored(artifact, () => this.run(artifact, { script, cwd: folder }));
    }
    return stored("shared", async () => {
      const outcome = await this.run("shared", { script: bothNativeLibraries, cwd: folder });
      return outcome.exitCode === 0 ? stored("static", async () => outcome) : outcome;
    });
  }

  /** Runs a script that may use the generator and may build `crate/`, for the artifact's target. */
  async run(
    artifact: Artifact,
    command: { script: string; cwd: string; toolchain?: ToolchainName; env?: Record<string, string>; seconds?: number },
  ): Promise<Outcome> {
    const { toolchain } = targets[artifact];
    const path = `export PATH=${quote(await this.generator())}:"$PATH"`;
    const compiled = join(await this.dependencies(artifact), "target");
    const toolbox = await this.executor.runner.open(command.toolchain ?? toolchain);
    const home = await this.cargoHome();
    const idle = this.executor.idleCopies.get(compiled, () => []);
    return this.executor.job(command.script.startsWith("cargo rustc") ? "library" : "generator", async () => {
      let target = idle.pop();
      if (target === undefined) {
        target = await this.executor.folder("target");
        const copy = await toolbox.run({ script: `cp -pR ${quote(compiled)}/. .`, cwd: target, timeoutSeconds: 600 });
        if (copy.exitCode !== 0) throw new HarnessError(`Copying the compiled dependencies failed: ${copy.output}`);
      }
      const outcome = await toolbox.run({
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
      idle.push(target);
      return outcome;
    });
  }
}
