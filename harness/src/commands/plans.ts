import { resolve } from "node:path";
import type { RunOptions } from "../engine/options.js";
import { resumableRun } from "../engine/resume/resumable-run.js";
import { type CheckName, coreChecks } from "../model/results/report.js";
import { loadFailures } from "../report/known.js";
import { UsageError } from "../support/errors.js";
import { type Checking, check } from "./check/check.js";
import { anchored } from "./config/paths.js";
import { gate } from "./gate/gate.js";
import { gateProject } from "./gate/project.js";
import { baseSpec } from "./gate/sides.js";
import type { Job } from "./publish.js";
import { type Choices, settingsFrom } from "./settings.js";

/** A twin's package is not the user's, so `package` would say nothing of theirs. */
const ownChecks: readonly CheckName[] = [...coreChecks, "layout"];

/** A job with its settings, as the command line and the library both make it from a user's choices. */
export interface JobPlan {
  readonly settings: RunOptions;
  readonly job: Job;
}

export interface GateChoices {
  /** `NAME`, `NAME@VERSION`, `NAME=PATH`, or `git:REF` for a commit of head's checkout. */
  readonly base: string;
  /** `NAME`, `NAME@VERSION` or `NAME=PATH`. */
  readonly head: string;
  /** `false` runs even the lanes whose output and library are identical. */
  readonly skip?: boolean;
  /** A project, as `check` takes it. Its declarations are then all that is compared. */
  readonly path?: string;
  /** For a crate: in place of those that turn its generator on. */
  readonly features?: readonly string[];
}

export interface CheckChoices {
  /** An interface file, a UDL file, or a crate's folder or `Cargo.toml`. */
  readonly path: string;
  /** For a crate: in place of those that turn its generator on. */
  readonly features?: readonly string[];
  /** Adds the check `safety`. */
  readonly audit?: boolean;
}

function projectPlan(
  { path, features, audit }: CheckChoices,
  choices: Choices,
  shard?: RunOptions["shard"],
): { settings: RunOptions; checking: Checking } {
  const added: CheckName[] = audit ? ["safety"] : [];
  const settings: RunOptions = {
    ...settingsFrom(choices, shard),
    ...{ idl: [], forSeconds: undefined, repros: "new", checks: [...(choices.checks ?? ownChecks), ...added] },
  };
  const accepted = {
    findings: choices.known === undefined ? [] : settings.known,
    failures: loadFailures(choices.known),
  };
  const demanded = [...(choices.checks ?? []), ...added];
  return { settings, checking: { path: resolve(path), features, accepted, demanded } };
}

function requireOnePlatform(command: string, { platforms = [] }: Choices): void {
  if (platforms.length > 1)
    throw new UsageError(`${command} takes one platform. Run it once for each, with --platform.`);
}

export function checkPlan(project: CheckChoices, choices: Choices, shard?: RunOptions["shard"]): JobPlan {
  const [subject, other] = choices.subjects ?? [];
  if (other !== undefined) throw new UsageError("check takes one subject. Run it once for each.");
  requireOnePlatform("check", choices);
  const { settings, checking } = projectPlan(project, choices, shard);
  return { settings, job: (options) => check({ ...checking, subject }, options) };
}

export function runPlan(choices: Choices, shard?: RunOptions["shard"]): JobPlan {
  const job: Job = (options) => resumableRun(options, { owner: choices.out, resume: choices.resume ?? true });
  return { settings: settingsFrom(choices, shard), job };
}

export function gatePlan(sides: GateChoices, choices: Choices, shard?: RunOptions["shard"]): JobPlan {
  const absolute = (spec: string): string => anchored({ subjects: [spec] }, process.cwd()).subjects?.[0] ?? spec;
  requireOnePlatform("gate", choices);
  const head = absolute(sides.head);
  const { path, features } = sides;
  if (path === undefined && features) throw new UsageError("--features is for a crate. Name one, or leave it out.");
  const project = path === undefined ? undefined : projectPlan({ path, features }, choices, shard);
  const job: Job = async (options) => {
    const base = absolute(await baseSpec(sides.base, head, options.signal));
    if (project) return gateProject({ base, head }, project.checking, options);
    // The catalogue steers the runs, but only a project's own baseline can accept what head introduces.
    const accepted = choices.known === undefined ? [] : options.known;
    return gate({ base, head, skip: sides.skip ?? true, accepted }, options);
  };
  return { settings: { ...(project?.settings ?? settingsFrom(choices, shard)), subjects: [head] }, job };
}
