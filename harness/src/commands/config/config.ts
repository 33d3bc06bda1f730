import type { PlatformName } from "../../model/platform.js";
import type { CheckName } from "../../model/results/report.js";
import type { ToolchainName } from "../../runners/runner.js";
import type { Subject } from "../../subjects/subject.js";

/** A project's choices. Each stands for the flag of the same name, which wins. Paths start at the file's folder. */
export interface Config {
  /** Each is `NAME`, `NAME@VERSION` or `NAME=PATH`. */
  readonly subjects?: readonly string[];
  /** Subjects that live outside bindcheck. Each can then be named like any other. */
  readonly define?: readonly Subject[];
  readonly languages?: readonly string[];
  readonly platforms?: readonly PlatformName[];
  readonly checks?: readonly CheckName[];
  readonly idl?: readonly string[];
  readonly seed?: number | "random";
  readonly signatures?: number;
  readonly values?: number;
  /** A duration: `90s`, `10m`, `1h30m`. */
  readonly for?: string;
  /** A baseline file, or `none`. */
  readonly known?: string;
  readonly postGenerate?: string;
  /** `false` is `--no-shrink`. */
  readonly shrink?: boolean;
  readonly valgrind?: boolean;
  /** `false` is `--no-resume`. */
  readonly resume?: boolean;
  readonly runner?: "auto" | "container" | "host";
  readonly engine?: "podman" | "docker";
  /** Images to use in place of those that bindcheck builds. */
  readonly images?: Readonly<Partial<Record<ToolchainName, string>>>;
  readonly jobs?: number;
  readonly out?: string;
}

/** Gives `bindcheck.config.ts` its types. */
export function defineConfig(config: Config): Config {
  return config;
}
