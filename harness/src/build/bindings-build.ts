import { mkdir, rm, symlink } from "node:fs/promises";
import { join } from "node:path";
import { languageTitles } from "../languages/consumer.js";
import { type Plan, passingDefaults, planFor } from "../languages/plan.js";
import { type Fault, type Stage, stages } from "../model/fault.js";
import { keyOf } from "../model/interface.js";
import { folded } from "../model/neutral-names.js";
import { callsOf } from "../model/scenario.js";
import type { Input } from "../model/trial.js";
import { Script } from "../protocol/script.js";
import { tokenText } from "../protocol/tokens.js";
import type { Outcome } from "../runners/runner.js";
import { type Lane, configuredFor, generatorToolchain } from "../subjects/subject.js";
import { textFiles } from "../support/read-files.js";
import { writeFiles } from "../support/write-files.js";
import { type Batch, merged } from "./batch.js";
import {
  compileFault,
  droppedFault,
  generatorFault,
  harnessFault,
  linkFault,
  loadFault,
  mentionOf,
  missingDefaultFault,
  postGenerateFault,
} from "./build-faults.js";
import type { Built } from "./built.js";
import { consume } from "./consume.js";
import type { CrateBuilder } from "./crate-builder.js";
import type { LaneSetup } from "./lane-setup.js";
import { generatorSeconds } from "./libraries.js";
import { mendOutput } from "./mends/mend-output.js";
import { installRuntime } from "./runtime-package.js";
import { learnSpellings } from "./spelling/learn.js";
import { Markers } from "./spelling/markers.js";
import { storedStep } from "./stored-step.js";
import { citedLines, suspectsOf } from "./suspects.js";

const compilerSeconds = 1200;

export function planOf(batch: Batch, writtenOut: Plan["writtenOut"] = new Map()): Plan {
  const called = batch.flatMap(({ api, trial }) => {
    const places = new Set(trial.scenarios.flatMap(callsOf).map((call) => call.signature));
    return api.signatures.filter((_, place) => places.has(place)).map(keyOf);
  });
  return planFor(merged(batch.map((member) => member.api)), new Set(called), writtenOut);
}

/** The variables that a lane's scripts are promised. */
export async function laneEnv(
  { executor, subject }: CrateBuilder,
  language: string,
  lane: Lane,
): Promise<Record<string, string>> {
  const RUNTIME = await installRuntime(executor, subject, lane);
  return { ...(await executor.consumerEnv(language, lane.consumer)), ...(RUNTIME && { RUNTIME }) };
}

interface Instead {
  readonly script?: string;
  readonly env?: Readonly<Record<string, string>>;
}

async function runGenerator(
  setup: LaneSetup,
  lane: Lane,
  folder: string,
  input: Input,
  instead: Instead = {},
): Promise<[Fault, Outcome] | undefined> {
  const { crateBuilder } = setup.libraries;
  const seconds = generatorSeconds(crateBuilder);
  const { script = crateBuilder.subject.dialect.generate(lane, input), env } = instead;
  const outcome = await crateBuilder.run("shared", {
    script,
    cwd: folder,
    toolchain: generatorToolchain(crateBuilder.subject.dialect, lane),
    env,
    seconds,
  });
  if (outcome.exitCode !== 0) return [generatorFault("generate", outcome), outcome];
  if (setup.postGenerate === undefined) return undefined;
  const { signal } = crateBuilder.executor;
  const cwd = join(folder, "generated");
  const after = await setup.postGenerate.run({ cwd, env, seconds, signal });
  return after.exitCode === 0 ? undefined : [postGenerateFault(after), after];
}

/**
 * For an inspection that generates again: `generated/`, in a folder that has `crate/` and `lib/` or the interface file.
 * It is mended like the batch's. It may hold less than the batch, so an edit need not match.
 */
export async function generate(
  setup: LaneSetup,
  lane: Lane,
  folder: string,
  input: Input,
  instead?: Instead,
): Promise<[Fault, Outcome] | undefined> {
  const failure = await runGenerator(setup, lane, folder, input, instead);
  if (failure === undefined) await mendOutput(folder, setup.mends);
  return failure;
}

/** Takes one batch through one lane's stages, in a folder of its own. */
export class BindingsBuild {
  constructor(
    private readonly built: Built,
    /** An inspection's control lacks the shapes that a mend is for, so there an edit need not match. */
    private readonly role: "batch" | "control" = "batch",
    private readonly isReplay = false,
  ) {}

  /** `library` is the folder with the crate and its builds. */
  static async begin(
    setup: LaneSetup,
    given: Lane,
    members: Batch,
    plan: Plan,
    input: Input,
    library: string,
    goal: Stage = "inspect",
  ): Promise<Built> {
    const { crateBuilder } = setup.libraries;
    const { dialect } = crateBuilder.subject;
    const lane = configuredFor(given, plan.whole);
    const folder = await crateBuilder.executor.folder(setup.language);
    await mkdir(join(folder, "build"));
    if (input !== "rust") await writeFiles(folder, dialect.idl?.(plan.whole) ?? {});
    if (input !== "idl-alone")
      for (const part of ["crate", "lib"]) await symlink(join(library, part), join(folder, part));
    const env = goal === "generate" ? {} : await laneEnv(crateBuilder, setup.language, lane);
    const errorMessages = dialect.capabilities.features.includes("error-messages") && !lane.without?.["error-messages"];
    const languageTitle = setup.language === "all" ? "" : languageTitles[setup.language];
    return {
      setup,
      crateBuilder,
      lane,
      members,
      plan,
      input,
      folder,
      env,
      errorMessages,
      languageTitle,
      unspelt: new Set(),
    };
  }

  /** Returns the fault that stops the batch at or before the goal, if there is one. */
  async advanceTo(goal: Stage): Promise<Fault | undefined> {
    const { setup, lane, folder, input } = this.built;
    const reaches = (stage: Stage): boolean => stages.indexOf(goal) >= stages.indexOf(stage);
    const failure = await runGenerator(setup, lane, folder, input);
    if (failure) return this.pointing(...failure);
    const unmended = await mendOutput(folder, setup.mends);
    if (unmended && this.role === "batch") return unmended;
    if (setup.mends === undefined) await setup.onGenerated?.(this.built);
    const dropped = await this.dropped();
    if (dropped || !reaches("compile")) return dropped;
    if (!reaches("build") || input === "idl-alone") return this.compile();
    return (await this.build(this.built.plan)) ?? (reaches("load") ? this.load() : undefined);
  }

  private async pointing(fault: Fault, { output }: Outcome): Promise<Fault> {
    const { members, folder } = this.built;
    const pointed = { ...fault, ...(await suspectsOf(members, folder, output)) };
    if (members.length > 1) return pointed;
    return { ...pointed, suspects: [0], lines: await citedLines(folder, output) };
  }

  private run(step: "compile" | "build"): Promise<Outcome> {
    const { crateBuilder, lane, folder, env } = this.built;
    const command = { script: lane.consumer[step], cwd: folder, env, timeoutSeconds: compilerSeconds };
    return storedStep(this.built, step, this.isReplay, () =>
      crateBuilder.executor.run(lane.consumer.toolchain, command),
    );
  }

  /** However a name is cased or escaped, its letters and digits stay. */
  private async dropped(): Promise<Fault | undefined> {
    const { members, folder, crateBuilder } = this.built;
    const output = folded([...(await textFiles(join(folder, "generated"))).values()].join("\n"));
    const isAbsent = (name: string): boolean => /^\w+$/.test(name) && !new RegExp(mentionOf(name)).test(output);
    const absent = members.map(({ api }) =>
      [
        ...api.signatures.flatMap((each) =>
          each.owner?.role === "constructor" || each.standard ? [] : { name: each.name, key: keyOf(each) },
        ),
        ...(crateBuilder.subject.dialect.alsoDeclared?.(api) ?? []).map((name) => ({ name, key: name })),
      ].filter(({ name }) => isAbsent(name)),
    );
    const suspects = absent.flatMap((names, member) => (names.length > 0 ? [member] : []));
    return suspects.length === 0 ? undefined : { ...droppedFault(absent.flat()), suspects };
  }

  private async compile(): Promise<Fault | undefined> {
    const outcome = await this.run("compile");
    return outcome.exitCode === 0 ? undefined : this.pointing(compileFault(outcome), outcome);
  }

  private async build(plan: Plan): Promise<Fault | undefined> {
    const { folder, lane, members, setup } = this.built;
    const markers = new Markers(members.map(({ trial }) => trial));
    const spellings = await learnSpellings(this.built, plan, markers, (twin, input) =>
      generate(setup, lane, twin, input),
    );
    // A style that looks its names up in the interface must find the markers there.
    const { consumer } = markers.idsOf(plan.api).length > 0 ? configuredFor(lane, markers.marked(plan.whole)) : lane;
    const { files, unspelt } = spellings.consumerFiles(consumer, plan, markers);
    for (const id of unspelt) this.built.unspelt.add(id);
    await rm(join(folder, "consumer"), { recursive: true, force: true });
    await writeFiles(join(folder, "consumer"), files);
    const outcome = await this.run("build");
    if (outcome.exitCode === 0) return undefined;
    const ours = harnessFault("build", "bindcheck's consumer does not build", outcome);
    const theirs = (await this.compile()) ?? (await this.unlinked(plan, outcome));
    return theirs ?? this.lackingDefault(plan, outcome, await this.pointing(ours, outcome));
  }

  /** The bindings are to blame if the consumer builds once it leaves nothing to a default. */
  private async lackingDefault(plan: Plan, outcome: Outcome, ours: Fault): Promise<Fault> {
    const explicit = passingDefaults(plan);
    if (explicit === undefined || (await this.build(explicit)) !== undefined) return ours;
    return { ...ours, ...missingDefaultFault(outcome) };
  }

  /** The bindings are to blame for a missing symbol only if a consumer that calls nothing misses one too. */
  private async unlinked(plan: Plan, outcome: Outcome): Promise<Fault | undefined> {
    const fault = linkFault(outcome);
    if (fault === undefined || plan.api.signatures.length === 0) return fault && this.pointing(fault, outcome);
    const bare = await this.build(planFor(plan.whole, new Set(), new Map()));
    return bare?.blame === "subject" ? bare : undefined;
  }

  private async loads(): Promise<Outcome | undefined> {
    const script = new Script(false);
    const mark = script.mark(false);
    const { outcome, traces } = await consume(this.built, script, false);
    const broken = traces.broken.map(tokenText).join("\n");
    return traces.ledger.has(mark) ? undefined : { ...outcome, output: outcome.output + broken };
  }

  /** The bindings are to blame only if they do not load for a consumer that calls nothing. */
  private async load(): Promise<Fault | undefined> {
    const failure = await this.loads();
    if (failure === undefined) return undefined;
    const { members, plan } = this.built;
    if (members.length > 1 || plan.api.signatures.length === 0) return this.pointing(loadFault(failure), failure);
    const bare = (await this.build(planFor(plan.whole, new Set(), new Map()))) === undefined && (await this.loads());
    return bare
      ? this.pointing(loadFault(bare), bare)
      : harnessFault("load", "bindcheck's consumer does not start", failure);
  }
}
