import type { Aim } from "../build/aim.js";
import type { Batch } from "../build/batch.js";
import { harnessFault } from "../build/build-faults.js";
import type { Fault } from "../model/fault.js";
import type { CheckName } from "../model/results/report.js";
import { HarnessError } from "../support/errors.js";
import { type Called, callAll } from "./calls.js";
import { inspections } from "./inspection.js";
import type { Tried } from "./safety/auditor.js";
import type { Program, Testbed } from "./world.js";

export interface Attempt extends Called {
  /** The fault that kept the whole batch from the stage that was aimed at. */
  readonly stopped?: Fault;
  /** The calls that inspections made. */
  readonly tried?: readonly Tried[];
  /** The places of the members that were compiled and loaded, but could not be called. */
  readonly uncalled?: readonly number[];
  /** The names that kept them from it. */
  readonly unspelt?: readonly string[];
}

function unfinished(check: CheckName): (error: unknown) => Fault {
  return (error) => {
    if (!(error instanceof HarnessError)) throw error;
    return {
      ...harnessFault("inspect", `the check ${check} could not be carried out`, { output: error.message }),
      check,
    };
  };
}

function sparing(program: Program): Program {
  return { ...program, run: (script, watchHeap) => program.run(script.spareFreedBlocks(), watchHeap) };
}

/** What stands for a member's result where a pass would prove something, and the member was not called. */
export function uncalledFaults({ uncalled = [] }: Attempt, member: number): Fault[] {
  const title = "the consumer cannot spell one of its names";
  return uncalled.includes(member) ? [harnessFault("inspect", title, { output: "" })] : [];
}

/** The other checks look only at what the generator writes. */
export function needsConsumer(check: CheckName): boolean {
  return check !== "generate" && check !== "determinism";
}

/** How far a batch must be built for this aim. */
export function buildAim(aim: Aim): Aim {
  const isOfOutput = aim.stage === "inspect" && aim.checks.size > 0 && ![...aim.checks].some(needsConsumer);
  return isOfOutput ? { ...aim, stage: "generate", trustsCrate: false } : aim;
}

/** The one way in which trials are tried: first, during isolation, while shrinking, and to confirm a finding. */
export async function attempt(testbed: Testbed, batch: Batch, aim: Aim): Promise<Attempt> {
  const nothing: Called = { faults: [], calls: batch.map(() => 0), postponed: [], sound: 0 };
  const { program, stopped } = await testbed.build(batch, buildAim(aim));
  if (stopped || !program || aim.stage !== "inspect") return { ...nothing, stopped };
  const calling = aim.checks.has("value") || aim.checks.has("ownership");
  const called = calling
    ? await callAll(aim.sparesFreed ? sparing(program) : program, aim).catch(
        unfinished(aim.checks.has("value") ? "value" : "ownership"),
      )
    : nothing;
  if (!("faults" in called)) return { ...nothing, stopped: called };
  const tried: Tried[] = [];
  const onTried = (each: Tried): void => void tried.push(each);
  // One inspection's trouble is reported, and costs neither the calls nor the other inspections.
  for (const { check } of inspections.filter(({ check }) => aim.checks.has(check))) {
    const found = await program.inspect(check, onTried).catch(unfinished(check));
    called.faults.push(...[found].flat());
  }
  return { ...called, tried, uncalled: program.uncalled, unspelt: program.unspelt };
}
