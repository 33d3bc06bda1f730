import { type Artifact, artifactFiles } from "../languages/consumer.js";
import { type PlatformName, platforms } from "../model/platform.js";
import type { Requirement } from "../runners/host/requirements.js";
import type { ToolchainName } from "../runners/runner.js";
import { quote } from "../support/shell.js";

/** Where a library is built, and for what. */
export interface Target {
  readonly toolchain: ToolchainName;
  /** Absent for the machine's own. */
  readonly triple?: string;
  /** Settings for Cargo, such as the linker. */
  readonly config?: readonly string[];
  /** The program that takes debug information out of its shared library. */
  readonly strip?: string;
}

export const ownTarget: Target = { toolchain: "rust", strip: "strip" };

/** Linking needs Apple's SDK. Only archives are wanted, but Cargo also links a dependency that declares a `cdylib`. */
function appleTarget(triple: string): Target {
  return { toolchain: "apple", triple, config: [`target.${triple}.linker="true"`, 'profile.dev.strip="none"'] };
}

export function targetOf(artifact: Artifact, platform?: PlatformName): Target {
  if (artifact === "windows")
    return { toolchain: "windows", triple: "x86_64-pc-windows-gnu", strip: "x86_64-w64-mingw32-strip" };
  if (artifact === "wasm") return { toolchain: "rust", triple: "wasm32-unknown-unknown" };
  if (artifact === "ios") return appleTarget("aarch64-apple-ios");
  if (artifact === "macos") return appleTarget("aarch64-apple-darwin");
  if (platform === undefined) return ownTarget;
  const { triple, gnu } = platforms[platform];
  return { toolchain: platform, triple, config: [`target.${triple}.linker="${gnu}-gcc"`], strip: `${gnu}-strip` };
}

/** Cargo's arguments for it. */
export function targetOptions({ triple, config = [] }: Target): string[] {
  if (triple === undefined) return [];
  return ["--target", triple, ...config.flatMap((setting) => ["--config", setting])];
}

export function targetRequirements({ triple }: Target): Requirement[] {
  const script = `ls "$(rustc --print target-libdir --target ${triple})"/libstd-*`;
  return triple ? [{ name: `Rust's target ${triple} (\`rustup target add ${triple}\`)`, script }] : [];
}

/** Cargo names it for the system that it runs on, which in a container is Linux whatever the host is. */
const sharedInTarget = 'libprobe.$([ "$(uname)" = Darwin ] && echo dylib || echo so)';

/** Builds `crate/` and copies one of its libraries to `lib/`. */
export function libraryScript(
  artifact: Artifact,
  cargoArguments: readonly string[] = [],
  platform?: PlatformName,
): string {
  const target = targetOf(artifact, platform);
  const isShared = artifact === "shared" || artifact === "tailored";
  const isStatic = artifactFiles[artifact].endsWith(".a");
  const options = [...targetOptions(target), ...(isStatic ? ["--crate-type", "staticlib"] : []), ...cargoArguments];
  const built = `${target.triple ? `${target.triple}/` : ""}debug/${isShared ? sharedInTarget : artifactFiles[isStatic ? "static" : artifact]}`;
  return [
    ["cargo rustc --quiet --lib --manifest-path crate/Cargo.toml", ...options.map(quote)].join(" "),
    "mkdir -p lib",
    `cp "$CARGO_TARGET_DIR/${built}" lib/${artifactFiles[artifact]}`,
  ].join("\n");
}

/** For a large crate, writing the archive as well costs far less than compiling again for it. */
export function bothLibrariesScript(cargoArguments: readonly string[], platform?: PlatformName): string {
  const [, ...copyStatic] = libraryScript("static", [], platform).split("\n");
  const shared = libraryScript("shared", ["--crate-type", "cdylib,staticlib", ...cargoArguments], platform);
  return [shared, ...copyStatic].join("\n");
}

/** Cargo's arguments for debug information in these packages alone, so that the other compiled ones still serve. */
export function debugArguments(packages: readonly string[]): string[] {
  return packages.flatMap((name) => ["--config", `profile.dev.package.${name}.debug=2`]);
}

/** Beside `lib/`. */
export const describedFile = "described";

/** Sets the library aside with its debug information, which would slow all that links, packs or loads it. */
export function setAsideScript(artifact: Artifact, platform?: PlatformName): string {
  const [{ strip }, file] = [targetOf(artifact, platform), `lib/${artifactFiles[artifact]}`];
  return [`cp ${file} ${describedFile}`, ...(strip ? [`${strip} --strip-debug ${file}`] : [])].join("\n");
}
