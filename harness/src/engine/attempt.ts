import { harnessFault } from "../checks/building.js";
import { type Called, callAll } from "../checks/calls.js";
import type { Fault, Stage } from "../checks/fault.js";
import { coreChecks, inspections } from "../checks/inspection.js";
import type { Tried } from "../checks/safety/auditor.js";
import type { Plan } from "../languages/plan.js";
import type { Input } from "../model/trial.js";
import type { CheckName } from "../report/report.js";
import { digest } from "../runners/digest.js";
import type { Lane } from "../subjects/subject.js";
import { HarnessError } from "../support/errors.js";
import { type Batch, inputOf } from "./batch.js";
import { Assembly, planOf } from "./produce/assembly.js";
import type { Built } from "./produce/built.js";
import type { Venue } from "./venue.js";

export interface Aim {
  /** The last stage to go through. */
  readonly stage: Stage;
  /** The checks of the `inspect` stage. */
  readonly checks: ReadonlySet<CheckName>;
  /** A batch that holds this one, and whose library can serve it where the subject reads interface files or source. */
  readonly within?: Batch;
  /** Set where the crate need not be proved sound: it was before, or it will be when a fault is confirmed. */
  readonly trustsCrate?: boolean;
  /** How often the consumer may die before the remaining scenarios are postponed. */
  readonly maxDeaths?: number;
  readonly isHasty?: boolean;
  readonly writtenOut?: Plan["writtenOut"];
}

export interface Attempt extends Called {
  /** The fault that kept the whole batch from the stage that was aimed at. */
  readonly stopped?: Fault;
  /** Valid until the attempts after the next two have begun. */
  readonly built?: Built;
  /** The calls that inspections made. */
  readonly tried?: readonly Tried[];
}

const keptBuilds = 3;

function unfinished(check: CheckName): (error: unknown) => Fault {
  return (error) => {
    if (!(error instanceof HarnessError)) throw error;
    return {
      ...harnessFault("inspect", `the check ${check} could not be carried out`, { output: error.message }),
      check,
    };
  };
}

/** The one way in which trials are tried: first, during isolation, while shrinking, and to confirm a finding. */
export class Attempts {
  /** How many times bindings were generated. */
  builds = 0;
  /** The latest, by their content. Trials that differ only in their values need no new one. */
  private readonly recent = new Map<string, { readonly built: Built; readonly stopped?: Fault }>();

  constructor(readonly venue: Venue) {}

  async attempt(batch: Batch, aim: Aim): Promise<Attempt> {
    const nothing: Called = { faults: [], calls: batch.map(() => 0), postponed: [] };
    const { built, stopped } = await this.assemble(batch, aim);
    if (stopped || !built || aim.stage !== "inspect" || built.input === "idl-alone")
      return { ...nothing, stopped, built };
    const calling = aim.checks.has("value") || aim.checks.has("ownership");
    const hasty = { ...built, isHasty: aim.isHasty };
    const called = calling
      ? await callAll(hasty, aim.checks, aim.maxDeaths ?? 4).catch(
          unfinished(aim.checks.has("value") ? "value" : "ownership"),
        )
      : nothing;
    if (!("faults" in called)) return { ...nothing, stopped: called };
    const tried: Tried[] = [];
    const onTried = (each: Tried): void => void tried.push(each);
    // One inspection's trouble is reported, and costs neither the calls nor the other inspections.
    for (const inspection of inspections.filter(({ check }) => aim.checks.has(check))) {
      const found = await inspection.inspect(built, onTried).catch(unfinished(inspection.check));
      called.faults.push(...[found].flat());
    }
    return { ...called, built, tried };
  }

  /** The folder whose `crate/` and `lib/` serve the batch, and what the generator is to read. */
  private async supply(batch: Batch, aim: Aim, lane: Lane): Promise<{ folder: string; input: Input } | Fault> {
    const { libraries } = this.venue;
    const { idl, readsSource } = libraries.forge.subject.dialect;
    const isEarly = aim.stage === "generate" || aim.stage === "compile";
    if (readsSource && isEarly && aim.trustsCrate) return { folder: await libraries.sourceOf(batch), input: "rust" };

    // The other checks build the crate in their own ways, beside its library.
    const canBorrow = idl || (readsSource && [...aim.checks].every((check) => coreChecks.includes(check)));
    const borrowed = canBorrow && aim.within && aim.within.length > batch.length && (await libraries.of(aim.within));
    const library = borrowed && !borrowed.fault ? borrowed : await libraries.of(batch);
    if (library.fault) return library.fault;
    const input = idl && library === borrowed && inputOf(batch) === "rust" ? "idl" : inputOf(batch);
    const needsArtifact = input !== "idl-alone" && !isEarly && aim.stage !== "accept";
    const unbuilt = needsArtifact && (await libraries.add(library, lane.consumer.artifact, lane.cargoArguments));
    if (unbuilt) return unbuilt;
    return { folder: library === borrowed && !idl ? await libraries.sourceOf(batch, library) : library.folder, input };
  }

  private async assemble(batch: Batch, aim: Aim): Promise<{ readonly built?: Built; readonly stopped?: Fault }> {
    const { libraries, lane } = this.venue;
    if (!lane) {
      this.builds++;
      return { stopped: (await libraries.of(batch)).fault };
    }
    const library = await this.supply(batch, aim, lane);
    if ("blame" in library) return { stopped: library };
    if (aim.stage === "accept" || aim.stage === "library") return {};

    const { input } = library;
    const plan = planOf(batch, aim.writtenOut);
    const names = [plan.whole, plan.api].map(({ signatures }) => signatures.map(({ name }) => name));
    const key = digest(library.folder, input, aim.stage, names, aim.writtenOut?.size ? this.builds : "");
    const known = this.recent.get(key);
    if (known && !known.stopped) return { built: { ...known.built, members: batch } };
    this.builds++;
    const built = await Assembly.begin(this.venue, lane, batch, plan, input, library.folder);
    const result = { built, stopped: await new Assembly(built).advanceTo(aim.stage) };
    if (known) await this.forget(key);
    this.recent.set(key, result);
    for (const old of [...this.recent.keys()].slice(0, -keptBuilds)) await this.forget(old);
    return result;
  }

  private async forget(key: string): Promise<void> {
    const folder = this.recent.get(key)?.built.folder;
    this.recent.delete(key);
    if (folder !== undefined) await this.venue.libraries.forge.workshop.discard(folder);
  }
}
