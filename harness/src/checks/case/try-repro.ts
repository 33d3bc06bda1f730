import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { createPatch } from "diff";
import { pack } from "../../build/batch.js";
import { generate, laneEnv } from "../../build/bindings-build.js";
import { errorAndEnd } from "../../build/diagnostics.js";
import { errorPattern } from "../../build/failing-step.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import { generatorSeconds } from "../../build/libraries.js";
import { mendOutput } from "../../build/mends/mend-output.js";
import type { Stage } from "../../model/fault.js";
import type { Mend } from "../../model/mend.js";
import type { Call } from "../../model/scenario.js";
import type { Outcome } from "../../runners/runner.js";
import { NotPlain, present } from "../../support/errors.js";
import { type Files, below, projectFiles } from "../../support/project-files.js";
import { textFiles } from "../../support/read-files.js";
import { writeFiles } from "../../support/write-files.js";
import type { Confirmed } from "./confirmed.js";
import { type Repro, type TriedRepro, callsToTry, reproOf } from "./repro.js";
import { laneFor, reaches } from "./run-script.js";

const stepSeconds = 600;

/** The first step that fails. */
interface Failed {
  readonly stage: Stage;
  readonly outcome: Outcome;
}

function within(folder: string, files: Files): Files {
  const own = Object.entries(files).filter(([path]) => path.startsWith(`${folder}/`));
  return Object.fromEntries(own.map(([path, text]) => [path.slice(folder.length + 1), text]));
}

/** Takes the reproducer as far as its fault's stage, as `run.sh --repro` does. */
async function firstFailure(
  setup: LaneSetup,
  confirmed: Confirmed,
  repro: Repro,
  cwd: string,
): Promise<Failed | undefined> {
  const { trial, fault } = confirmed;
  const { crateBuilder } = setup.libraries;
  const { dialect } = crateBuilder.subject;
  const lane = laneFor(setup, fault);
  const failed = (stage: Stage, outcome: Outcome): Failed | undefined =>
    outcome.exitCode === 0 ? undefined : { stage, outcome };
  const crate = within("crate", repro.files);
  const artifacts = new Set(["shared" as const, (reaches(fault, "build") && lane?.consumer.artifact) || "shared"]);
  await writeFiles(cwd, repro.files);
  await mkdir(join(cwd, "build"));
  if (trial.input !== "idl-alone") await crateBuilder.writeCrate(cwd, crate);
  for (const artifact of trial.input === "idl-alone" ? [] : artifacts) {
    const outcome = await crateBuilder.build(
      cwd,
      crate,
      artifact,
      artifact === "shared" ? undefined : lane?.cargoArguments,
    );
    if (outcome.exitCode !== 0) return failed("library", outcome);
  }
  if (lane === undefined) {
    const script = fault.stage === "accept" ? dialect.accept?.(trial.input) : undefined;
    const seconds = generatorSeconds(crateBuilder);
    return script === undefined
      ? undefined
      : failed("accept", await crateBuilder.run("shared", { script, cwd, seconds }));
  }
  const [, refused] = (await generate(setup, lane, cwd, trial.input)) ?? [];
  if (refused) return failed("generate", refused);
  const env = await laneEnv(crateBuilder, setup.language, lane);
  const { toolchain, compile } = lane.consumer;
  const run = (script: string): Promise<Outcome> =>
    crateBuilder.executor.run(toolchain, { script, cwd, env, timeoutSeconds: stepSeconds });
  if (fault.stage === "compile") return failed("compile", await run(compile));
  const unbuilt = repro.build === undefined ? undefined : failed("build", await run(repro.build));
  const shown =
    repro.run === undefined ? fault.show?.(present(pack([trial], dialect)[0]?.[0], "a member").api) : undefined;
  const verdict = repro.run ?? shown?.script;
  if (unbuilt || verdict === undefined) return unbuilt;
  await writeFiles(cwd, {
    "verdict.sh": `${projectFiles("consumers/case")["start.sh"]}\n(\n${verdict}\n)`,
    ...below("run", shown?.files),
  });
  const script = "sh verdict.sh";
  const outcome = await crateBuilder.run("shared", { script, cwd, env, toolchain, seconds: stepSeconds });
  return failed(outcome.exitCode === 1 ? "inspect" : "build", outcome);
}

async function mendDiff(folder: string, mends: readonly Mend[]): Promise<string | undefined> {
  const before = await textFiles(join(folder, "generated"));
  if (await mendOutput(folder, mends)) return undefined;
  const patches = [...(await textFiles(join(folder, "generated")))].flatMap(([path, text]) => {
    const old = before.get(path) ?? "";
    return old === text ? [] : [createPatch(path, old, text, "", "", { context: 2 }).replace(/^[^]*?(?=--- )/, "")];
  });
  return patches.join("") || undefined;
}

async function tryWith(setup: LaneSetup, confirmed: Confirmed, call: Call | undefined): Promise<TriedRepro> {
  const { fault, ownMends = [] } = confirmed;
  const { executor } = setup.libraries.crateBuilder;
  const folder = await executor.folder("repro");
  try {
    const repro = reproOf(setup, confirmed, call);
    const { stage, outcome } = (await firstFailure(setup, confirmed, repro, folder)) ?? {};
    if (outcome === undefined) return { whyNone: "a plain one was tried, and passed" };
    const output = errorAndEnd(outcome.output.replace(/^== .*\n/gm, ""), 8);
    const isAlike =
      stage === fault.stage &&
      (outcome.timedOut
        ? fault.symptom.endsWith("hangs")
        : new RegExp(errorPattern(fault.detail), "m").test(outcome.output));
    if (stage !== "inspect" && !isAlike)
      return { whyNone: `a plain one was tried, and failed in another way:\n${output}` };
    return { ...repro, output, mendDiff: ownMends.length > 0 ? await mendDiff(folder, ownMends) : undefined };
  } finally {
    await executor.discard(folder);
  }
}

function unwritten(error: unknown): TriedRepro {
  if (error instanceof NotPlain) return { whyNone: error.message };
  throw error;
}

/** Writes a case's plain reproducer and runs it. Of several calls, one alone may show the fault. */
export function tryRepro(setup: LaneSetup, confirmed: Confirmed): Promise<TriedRepro> {
  const search = async (): Promise<TriedRepro> => {
    const [first, ...others] = callsToTry(setup, confirmed);
    let tried = await tryWith(setup, confirmed, first).catch(unwritten);
    for (const call of others) if ("whyNone" in tried) tried = await tryWith(setup, confirmed, call).catch(unwritten);
    return "whyNone" in tried && others.length > 0 && confirmed.fault.check !== "safety"
      ? { whyNone: "it needs several calls" }
      : tried;
  };
  return search().catch(unwritten);
}
