import type { PlatformName } from "../model/platform.js";
import type { KnownFinding } from "../model/results/known.js";
import type { CheckName } from "../model/results/report.js";
import type { EngineName } from "../runners/container/engine.js";
import type { ToolchainName } from "../runners/runner.js";
import type { Hooks } from "./hooks.js";

export type ProgressEvent =
  /** Something the user should read once: a download, a choice of runner. */
  | { readonly kind: "notice"; readonly message: string }
  /** `lane` reads "weaveffi 0.26.0 → node". `activity` is a few words: "building", "shrinking". */
  | {
      readonly kind: "lane";
      readonly lane: string;
      readonly activity: string;
      readonly signatures: number;
      readonly calls: number;
      readonly findings: number;
      readonly done: boolean;
    };

export interface RunOptions {
  /** Each is `NAME`, `NAME@VERSION` or `NAME=PATH`. */
  readonly subjects: readonly string[];
  /** Absent: every lane of each subject, and one that cannot run is only reported. */
  readonly languages?: readonly string[];
  /** Absent: the machine's own. */
  readonly platforms?: readonly PlatformName[];
  /** Absent: every check that belongs to an ordinary run. */
  readonly checks?: readonly CheckName[];
  /** Interface files. When there are any, nothing else is checked. */
  readonly idl: readonly string[];
  readonly seed: number;
  readonly signatures: number;
  readonly values: number;
  /** Keep drawing further rounds of `signatures` for this long. */
  readonly forSeconds?: number;
  readonly known: readonly KnownFinding[];
  /** Lets the catalogued causes of later versions explain a failure too. */
  readonly knowsNewer?: boolean;
  readonly postGenerate?: string;
  /** `false` reports each fault on the signature that showed it. That is quicker, but a finding's id then varies with the seed. */
  readonly shrink?: boolean;
  /** Which findings get a plain reproducer. Each costs a build. Absent: none. */
  readonly repros?: "new" | "all";
  /** The check `safety` also runs under Valgrind, on the lanes that can. */
  readonly valgrind?: boolean;
  readonly runner: "auto" | "container" | "host";
  readonly engine?: EngineName;
  readonly images?: Readonly<Partial<Record<ToolchainName, string>>>;
  readonly jobs: number;
  /** Set where `jobs` was not chosen. An engine with fewer cores than this machine then gets fewer. */
  readonly fitsJobs?: boolean;
  /** `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  /** The engine writes each finding's case folder below this one, as `cases/ID`. */
  readonly out: string;
  /** Stops the run early. It still returns a report, of what was done. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (event: ProgressEvent) => void;
  readonly hooks?: Hooks;
}
