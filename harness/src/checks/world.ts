import type { Aim } from "../build/aim.js";
import type { Batch } from "../build/batch.js";
import type { Ran } from "../build/consume.js";
import type { BuildSettings, LaneName } from "../build/lane-setup.js";
import type { Consumer, Limit, LanguageName } from "../languages/consumer.js";
import type { Prediction } from "../model/cause.js";
import type { Fault } from "../model/fault.js";
import type { CheckName, LaneReport, RunnerKind } from "../model/results/report.js";
import type { Script } from "../protocol/script.js";
import type { Resolved } from "../subjects/resolve.js";
import type { Dialect, Lane } from "../subjects/subject.js";
import type { Files } from "../support/project-files.js";
import type { Confirmed } from "./case/confirmed.js";
import type { Repro, TriedRepro } from "./case/repro.js";
import type { Tried } from "./safety/auditor.js";

/** All that the engine and triage need of generators, compilers and processes. Tests put one in memory in its place. */
export interface World {
  readonly runner: RunnerKind;
  /** `languages` are those whose testbeds will be asked for. */
  builds(subject: Resolved, languages: readonly LanguageName[], settings: BuildSettings): SubjectBuilds;
}

/** What the lanes of one subject share. */
export interface SubjectBuilds {
  /** Whether a lane can start without building an image or downloading anything. */
  isReady(lane: Lane): Promise<boolean>;
  /** Gets the generator. */
  install(): Promise<void>;
  /** Starts on a batch's library, so that a later build need not wait for it. */
  buildAhead(batch: Batch): void;
  /** A new one, which shares no bindings or consumer with an earlier one. */
  testbed(language: LaneName): Testbed;
}

export type Tools = Pick<LaneReport, "toolchain" | "rustc" | "images">;

/** Where trials are tried: a lane, or the subject alone, before any language. */
export interface Testbed {
  readonly subject: Resolved;
  readonly language: LaneName;
  /** Absent for `all`. */
  readonly lane?: Lane;
  /** How many times it has generated bindings. */
  readonly builds: number;
  /**
   * Gets the toolchain, and says what it is. Rejects with `ToolchainMissing` when it cannot be had. With `withConsumer`
   * off it gets only what the generator needs.
   */
  open(withConsumer?: boolean): Promise<Tools>;
  /** Why a check cannot run here, if it cannot. */
  whyNot(check: CheckName): Promise<string | undefined>;
  /** What a check that does run leaves out here. */
  limitsOf?(check: CheckName): Promise<readonly string[]>;
  build(batch: Batch, aim: Aim): Promise<Build>;
  /** Starts a build that is likely to be asked for. It has no effect but on the time that this then takes. */
  buildAhead?(batch: Batch, aim: Aim): void;
  /** Everything in a case folder but its page and `finding.json`, which can still change while the run goes on. */
  caseFiles(confirmed: Confirmed, repro?: Repro): Files;
  tryRepro(confirmed: Confirmed): Promise<TriedRepro>;
}

export interface Build {
  /** The fault that kept the whole batch from the stage that was aimed at. */
  readonly stopped?: Fault;
  /** The generator's text files, by their paths. Absent if it was not run. */
  readonly generated?: () => Promise<ReadonlyMap<string, string>>;
  /** Absent where there is no library to call. Valid until the builds after the next two have begun. */
  readonly program?: Program;
}

export interface Offers
  extends
    Pick<Consumer, "ownHeap" | "isOwnHeapExact" | "resultUses">,
    Pick<Dialect, "promisesEquality">,
    Pick<Lane, "stopsOnPanic"> {
  /** Whether the bindings have an explicit release, after which the consumer can keep the wrapper. */
  readonly closes: boolean;
  /** They hold for the values that a probe makes up, as for those that are drawn. */
  readonly limits: readonly Limit[];
}

/** A batch's consumer, built and loading. */
export interface Program {
  readonly members: Batch;
  /** The places of the members that need a name which the consumer cannot spell. They have lost their scenarios. */
  readonly uncalled?: readonly number[];
  /** Those names. */
  readonly unspelt?: readonly string[];
  /** The language's name in a sentence. */
  readonly languageTitle: string;
  /** Whether the message of a domain's error reaches the consumer. */
  readonly errorMessages: boolean;
  /** What the consumer can do beyond calling. Absent, it is asked for nothing more. */
  readonly offers?: Offers;
  /** By the ids of known causes. A wrong value that one of them computes is marked as `predicted`. */
  readonly predictions?: readonly (readonly [cause: string, predict: Prediction])[];
  /** Runs it once, on one script. */
  run(script: Script, watchHeap: boolean): Promise<Ran>;
  /** Carries out a check beyond building and calling. One that makes calls of its own tells `onTried` of them. */
  inspect(check: CheckName, onTried: (tried: Tried) => void): Promise<Fault[]>;
}
