import type { Interface } from "../model/interface.js";
import type { PlatformName } from "../model/platform.js";
import type { Scenario } from "../model/scenario.js";
import type { Value } from "../model/value.js";
import type { Requirement } from "../runners/host/requirements.js";
import type { ToolchainName } from "../runners/runner.js";
import type { Files } from "../support/project-files.js";
import type { Auditing } from "./auditing.js";
import type { Reflection } from "./layout-probes.js";
import type { Plan } from "./plan.js";
import type { Reproducing } from "./repro.js";
import type { ResultUse } from "./results.js";
import type { Timing } from "./timing.js";

export const languageNames = [
  "c",
  "c-static",
  "c-windows",
  "cpp",
  "swift",
  "kotlin",
  "java",
  "python",
  "go",
  "dotnet",
  "ruby",
  "dart",
  "node",
  "wasm",
] as const;
export type LanguageName = (typeof languageNames)[number];

/** Each language's name in a sentence. */
export const languageTitles: Readonly<Record<LanguageName, string>> = {
  c: "C",
  "c-static": "C",
  "c-windows": "C",
  cpp: "C++",
  swift: "Swift",
  kotlin: "Kotlin",
  java: "Java",
  python: "Python",
  go: "Go",
  dotnet: "C#",
  ruby: "Ruby",
  dart: "Dart",
  node: "Node",
  wasm: "JavaScript",
};

/** The builds of the reference crate, with the name that each has in a lane's `lib/`. */
export const artifactFiles = {
  shared: "libprobe.so",
  static: "libprobe.a",
  /** A shared library that is built with one lane's own settings. */
  tailored: "libprobe.tailored",
  windows: "probe.dll",
  wasm: "probe.wasm",
  /** Static, and only read. */
  ios: "libprobe.ios.a",
  macos: "libprobe.macos.a",
} as const;
export type Artifact = keyof typeof artifactFiles;

/** Something that a language or a toolchain cannot express. It never covers what a generator could get right. */
export interface Limit {
  readonly reason: string;
  /** The nearest value that it can express. Applied to every part of a value, from the inside out. */
  adapt?(value: Value): Value;
  /** The nearest scenario that it can express, for a limit that depends on types or on how callbacks are invoked. */
  adaptScenario?(api: Interface, scenario: Scenario): Scenario;
}

/**
 * A language joined with one subject's style. Its scripts are POSIX shell, and run in a lane's folder:
 *
 *     crate/      the reference crate       lib/       its builds, with the shared one always among them
 *     generated/  the generator's output    consumer/  what `emit` returned
 *     build/      empty, for the scripts
 *
 * They go into a case's `run.sh` as they are, so they use relative paths, `$PWD`, and the toolchain's variables.
 */
export interface Consumer {
  readonly toolchain: ToolchainName;
  readonly artifact: Artifact;
  /** Keywords, built-ins and the members that every object inherits. */
  readonly reserved: readonly string[];
  /** Of those, the members that the language gives to a class, an enum or an error. Every run tries them as names. */
  readonly members?: readonly string[];
  /** For a language in which any word can be a name, with an escape: the word with it. */
  readonly escaped?: (name: string) => string;
  /** Words that can be declared bare, and need that escape after a module's name. */
  readonly escapedMembers?: readonly string[];
  readonly limits: readonly Limit[];
  /** For the check `layout`, where the bindings declare the library's functions themselves. */
  readonly reflection?: Reflection;
  /** The consumer's source and its runtime, by their paths below `consumer/`. */
  emit(plan: Plan): Files;
  /**
   * Compiles `generated/` with none of bindcheck's emitted code and without `lib/`, so a failure is the subject's.
   * It runs alone when `build` has failed, or when there is no library.
   */
  readonly compile: string;
  /** Builds the bindings and the consumer. It must fail wherever `compile` would. */
  readonly build: string;
  /**
   * Set where what `build` makes works from any folder, and it reads only `generated/`, `consumer/`, the lane's library
   * and the toolchain. Its builds are then kept for later runs.
   */
  readonly movable?: true;
  /**
   * Set where the lane can run on other platforms. Its scripts then take their compilers from `$CC` and `$CXX` and
   * their interpreter from `$BINDCHECK_PYTHON`, where these are set, and start a program through `$BINDCHECK_WRAPPER`.
   */
  readonly portable?: { readonly needs?: (platform: PlatformName) => Requirement };
  /** Loads the bindings and runs the script in `$BINDCHECK_RUN`, as docs/protocol.md says. Ends in an `exec`. */
  readonly run: string;
  /**
   * Work that no interface changes, such as building a compiler's driver or a warm build cache. It is done once, with
   * the network, in a cached folder that holds `files`. The other scripts find that folder, read-only, in `$PREPARED`.
   * They may keep state from one build to the next, such as a compiler's daemon, in `$SCRATCH`, which several builds
   * can use at once.
   */
  readonly prepare?: { readonly files: Files; readonly script: string };
  /**
   * Set where the C heap can be watched. The `run` script then finds the watcher in `$HEAP_WATCH`, which is empty when
   * it is not wanted, and puts it in `LD_PRELOAD`. Blocks that a module in `ignore` allocates are not counted: that is
   * for a virtual machine, whose compiler and collector allocate at their own pace. A part of a file's name will do.
   */
  readonly heap?: { readonly ignore: readonly string[] };
  /** Set where a lane takes several times as long as most, so that it starts early. */
  readonly isSlow?: true;
  /** Set where `collect` tells what the language's own heap holds: in which unit. */
  readonly ownHeap?: "objects" | "bytes";
  /** Set where that figure stands still after a warm-up, so that one signature's leak shows among many. */
  readonly isOwnHeapExact?: true;
  readonly resultUses?: readonly ResultUse[];
  /** Set where a case can have a plain reproducer that calls. */
  readonly reproducing?: Reproducing;
  /** Set where the check `safety` can run. */
  readonly auditing?: Auditing;
  /** Set where the check `performance` can run. A string is the reason that it cannot. */
  readonly timing?: Timing | string;
}
