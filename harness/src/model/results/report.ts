import type { AuditPattern } from "../audit-patterns.js";
import type { Feature, Slot, TypeClass } from "../capabilities.js";
import { type PlatformName, usualPlatform } from "../platform.js";
import type { Awkward, Input } from "../trial.js";
import type { Declaration, ProjectStep } from "./declarations.js";
import type { LanePerformance } from "./performance.js";

export const checkNames = [
  "generate",
  "build",
  "value",
  "layout",
  "ownership",
  "safety",
  "determinism",
  "package",
  "performance",
] as const;
export type CheckName = (typeof checkNames)[number];

/** The gravest first. */
export const severities = ["memory", "wrong-value", "crash", "leak", "build", "other"] as const;
export type Severity = (typeof severities)[number];

export const proofKinds = ["prediction", "mend", "removal"] as const;

/** Something that a lane did not check, with the reason. */
export interface LeftOut {
  /** `unsupported`: beyond the subject or the lane. `refused`: by the generator. The others name the obstacle. */
  readonly why: "unsupported" | "refused" | "finding" | "error" | "interrupted";
  readonly reason: string;
  readonly signatures: number;
  /** Those that came from an interface file, or the awkward names that were refused. */
  readonly declarations: readonly string[];
}

export interface Coverage {
  /** How many judged signatures carried a value of this class in this slot. */
  readonly types: readonly { readonly type: TypeClass; readonly slot: Slot; readonly signatures: number }[];
  readonly features: readonly { readonly feature: Feature; readonly signatures: number }[];
  /** How many awkward names or texts were tried in each position. */
  readonly names: readonly { readonly position: Awkward["position"]; readonly tried: number }[];
  /** How many signatures were judged again under each setting of the generator, written as `key = value`. */
  readonly options?: readonly { readonly option: string; readonly signatures: number }[];
  /** The classes of length that were met, each for one way in which a string or a container travels. */
  readonly lengths?: readonly string[];
  /** What was not exercised: `what` is "CLASS as SLOT", a class of length, a feature's name, or "option KEY". */
  readonly missing: readonly { readonly what: string; readonly reason: string }[];
}

/** The reasons in `Coverage.missing` that a longer run takes away. */
export const untried = { shape: "No signature had it.", length: "No value had that length." } as const;

export const auditVerdicts = ["pass", "fault", "unclear", "not-tried"] as const;

export interface AuditCell {
  readonly pattern: AuditPattern;
  /** Absent for misuse, and for what the subject does not have. */
  readonly allocates?: string;
  readonly frees?: string;
  readonly tried: number;
  /** How many of the tries were in signatures that showed no fault. */
  readonly clean: number;
  readonly verdict: (typeof auditVerdicts)[number];
  /** Why it is `unclear` or `not-tried`. */
  readonly reason?: string;
  /** The ids of the findings whose shrunk case has this pattern. */
  readonly findings: readonly string[];
}

/** A lane's column in the table of the check `safety`. */
export interface LaneAudit {
  readonly watchers: readonly string[];
  readonly cells: readonly AuditCell[];
}

export interface LaneReport {
  readonly subject: string;
  readonly version: string;
  readonly language: string;
  /** Absent only in older reports. */
  readonly platform?: PlatformName;
  readonly runner: RunnerKind;
  readonly status: "ran" | "not-run" | "error";
  readonly reason?: string;
  /** The toolchain's own version line. */
  readonly toolchain?: string;
  /** That of the compiler that built the library. */
  readonly rustc?: string;
  /** The containers' images, each as its name and its id. */
  readonly images?: readonly string[];
  /** Those really judged. */
  readonly signatures: number;
  readonly calls: number;
  /** How many of the signatures were judged with a known cause's mend, and not as the subject is. */
  readonly mended?: number;
  /** Each check that was asked for: whether it ran on this lane, and if not, why. */
  readonly checks: readonly { readonly check: CheckName; readonly ran: boolean; readonly reason?: string }[];
  /** What the language or its toolchain cannot express, and so what a pass does not cover. */
  readonly limits: readonly string[];
  readonly leftOut: readonly LeftOut[];
  /** Set where its signatures were drawn, and not given in files. */
  readonly drawn?: true;
  readonly coverage: Coverage;
  readonly audit?: LaneAudit;
  readonly performance?: LanePerformance;
}

/** What it takes to run a finding again and to know it when it is met. Case folders and baselines store this. */
export interface Reproduction {
  /** The failure, without what varies from one case of it to the next. */
  readonly symptom: string;
  /**
   * A failure with this symptom and all the traits of one of these patterns may have the same cause. It does if it goes
   * when one of those traits is taken out.
   */
  readonly patterns: readonly (readonly string[])[];
  readonly input: Input;
  readonly awkward?: Awkward;
  /** The shrunk scenarios, as `scenariosToJson` writes them. */
  readonly scenarios: readonly unknown[];
  /** Set when it shows only with arguments that are read from the script, and not written in the consumer's source. */
  readonly fromScript?: true;
  /** Set where the case was not shrunk, so that nobody knows which of its traits the fault needs. */
  readonly unshrunk?: true;
  /** The ids of the causes whose mends it needs, since they would hide it. */
  readonly mends?: readonly string[];
}

export interface Finding {
  readonly id: string;
  readonly subject: string;
  readonly version: string;
  /** `all` when the fault comes before any one language: in the subject's macros or its reading of the interface. */
  readonly language: string;
  /** Absent for `x86_64`. */
  readonly platform?: PlatformName;
  readonly check: CheckName;
  readonly known: boolean;
  /** The id of its cause, which findings of other lanes may share. Like `severity`, absent only in older reports. */
  readonly cause?: string;
  readonly severity?: Severity;
  /** One line. */
  readonly title: string;
  /** Plain text of several lines: the signature, and the values, layouts, diff or compiler output. */
  readonly detail: string;
  /** The shrunk interface file's text. */
  readonly interface: string;
  /** The case folder, relative to the report's folder. */
  readonly case: string;
  /** How many signatures showed it, or were set aside because of it. */
  readonly seen: number;
  /** For a fault of awkward names or text: all those that were seen to have it. */
  readonly names?: readonly string[];
  /** From `check`: the user's callables that fail by it. A baseline accepts only these. */
  readonly declarations?: readonly string[];
  /** From the catalogue, for a known finding. */
  readonly explanation?: string;
  /** Set when it did not fail on every try. */
  readonly intermittent?: { readonly failures: number; readonly tries: number };
  /** How many builds the shrinking took. Like a time, it varies between runs: builds are reused and shared. */
  readonly shrinkBuilds: number;
  readonly reproduction: Reproduction;
}

/** One fault of a subject, and the findings that show it. */
export interface CauseReport {
  readonly id: string;
  readonly title: string;
  readonly severity: Severity;
  /** Whether all its findings are. */
  readonly known: boolean;
  /** Their ids. */
  readonly findings: readonly string[];
  readonly explanation?: string;
  /** What a library's author can do about it, where the catalogue knows. */
  readonly avoid?: string;
  /** For a known one: how failures were shown to have it. */
  readonly proof?: (typeof proofKinds)[number];
}

/** A harness error, or a note on behaviour that breaks no promise and harms no user. */
export interface Remark {
  readonly subject: string;
  readonly version: string;
  readonly language: string;
  /** Absent for `x86_64`. */
  readonly platform?: PlatformName;
  readonly message: string;
  readonly detail?: string;
}

/** A known finding whose case ran and did not fail. */
export type Fixed = Pick<Finding, "id" | "subject" | "version" | "language" | "platform" | "check" | "title" | "cause">;

/** How one generated file differs between base and head. */
export interface FileChange {
  readonly path: string;
  readonly added: number;
  readonly removed: number;
  /** The hunks of a unified diff, cut when very long. */
  readonly diff: string;
}

export interface GateLane {
  readonly language: string;
  /** Its output and its library are identical on both sides. */
  readonly skipped: boolean;
  readonly baseCached: boolean;
  /** In the output for the reference interfaces, or for those of `--idl`. */
  readonly changes: readonly FileChange[];
}

/** When and how a report was made. */
export interface Origin {
  /** When the run began, in ISO 8601. */
  readonly date: string;
  /** bindcheck's own version. */
  readonly bindcheck: string;
  /** Absent for a run through the library. */
  readonly command?: string;
  /** The interface files that were checked, in place of drawn interfaces. */
  readonly idl?: readonly string[];
}

/** The content of `report.json`. */
export interface Report {
  readonly format: 1;
  readonly seed: number;
  /** Absent only in older reports. */
  readonly origin?: Origin;
  readonly lanes: readonly LaneReport[];
  readonly findings: readonly Finding[];
  /** The new ones first, and then the gravest. Absent only in older reports. */
  readonly causes?: readonly CauseReport[];
  /** Set on the report of `check`. */
  readonly declarations?: readonly Declaration[];
  /** Set where that was given a crate. */
  readonly project?: readonly ProjectStep[];
  readonly fixed: readonly Fixed[];
  readonly notes: readonly Remark[];
  readonly errors: readonly Remark[];
  /** Whether something that was asked for by name could not be checked, or the run was interrupted. */
  readonly incomplete: boolean;
  readonly time: { readonly wallSeconds: number; readonly harnessCpuSeconds: number };
  /** Set on the report of one shard. `work` is a hash of the options that define the whole run. */
  readonly shard?: { readonly index: number; readonly count: number; readonly work: string };
  /** Set on the report of a gate, with the two versions. A finding is then new if head introduced it, and else known. */
  readonly gate?: { readonly base: string; readonly head: string; readonly lanes: readonly GateLane[] };
  /** Set on the report of a replay, which the next replay may replace. */
  readonly replay?: true;
  /** The id of the finding whose case it ran. */
  readonly replayed?: string;
  /** What was part of the subjects beyond a name and a version, and so must be given to a replay too. */
  readonly local?: { readonly checkouts: readonly string[]; readonly postGenerate?: string };
}

export type LaneKey = Pick<LaneReport, "subject" | "version" | "language" | "platform">;

/** As in `python`, or `python on armv7`. */
export function placeName({ language, platform = usualPlatform }: Pick<LaneKey, "language" | "platform">): string {
  return platform === usualPlatform ? language : `${language} on ${platform}`.trim();
}

export function laneName(key: LaneKey): string {
  return [`${key.subject} ${key.version}`.trim(), placeName(key)].filter((part) => part !== "").join(" → ");
}

export type RunnerKind = "container" | "host";

/** The checks that are part of building and calling a batch. */
export const coreChecks: readonly CheckName[] = ["generate", "build", "value", "ownership"];
