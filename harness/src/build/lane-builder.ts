import type { Fault } from "../model/fault.js";
import type { Mend } from "../model/mend.js";
import { coreChecks } from "../model/results/report.js";
import type { Input } from "../model/trial.js";
import type { Lane } from "../subjects/subject.js";
import { digest } from "../support/digest.js";
import { Memo } from "../support/memo.js";
import type { Aim } from "./aim.js";
import { type Batch, inputOf } from "./batch.js";
import { BindingsBuild, planOf } from "./bindings-build.js";
import type { Built } from "./built.js";
import type { LaneSetup } from "./lane-setup.js";
import { Libraries } from "./libraries.js";
import { mendedLibraries } from "./mends/mended-libraries.js";
import { mendsKey } from "./mends/mends-key.js";

interface BuildResult {
  /** Valid until the builds after the next two have begun. */
  readonly built?: Built;
  /** The fault that kept the whole batch from the stage that was aimed at. */
  readonly stopped?: Fault;
}

const keptBuilds = 3;

/** Builds batches for one lane: the library, the bindings and the consumer. */
export class LaneBuilder {
  /** How many times bindings were generated. */
  builds = 0;
  /** The latest, by their content. Trials that differ only in their values need no new one. */
  private readonly recent = new Map<string, { readonly built: Built; readonly stopped?: Fault }>();
  private readonly mendedSetups = new Memo<string, LaneSetup>();

  constructor(readonly setup: LaneSetup) {}

  /** One for each set of mends, since inspections keep their answers by the setup. */
  private async setupFor(mends: readonly Mend[]): Promise<LaneSetup | Fault> {
    const { setup } = this;
    if (mends.length === 0) return setup;
    const libraries = await mendedLibraries(setup.libraries, mends, setup.lane?.consumer.artifact ?? "shared");
    if (!(libraries instanceof Libraries)) return libraries;
    return this.mendedSetups.get(mendsKey(mends), () => ({ ...setup, libraries, mends }));
  }

  /** The folder whose `crate/` and `lib/` serve the batch, and what the generator is to read. */
  private async supply(
    libraries: Libraries,
    batch: Batch,
    aim: Aim,
    lane: Lane,
  ): Promise<{ folder: string; input: Input } | Fault> {
    const { idl, readsSource } = libraries.crateBuilder.subject.dialect;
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

  async build(batch: Batch, aim: Aim): Promise<BuildResult> {
    const { mends = [] } = aim;
    const setup = await this.setupFor(mends);
    if ("blame" in setup) return { stopped: setup };
    const { libraries, lane } = setup;
    if (!lane) {
      this.builds++;
      return { stopped: (await libraries.of(batch)).fault };
    }
    const library = await this.supply(libraries, batch, aim, lane);
    if ("blame" in library) return { stopped: library };
    if (aim.stage === "accept" || aim.stage === "library") return {};

    const { input } = library;
    const plan = planOf(batch, aim.writtenOut);
    const names = [plan.whole, plan.api].map(({ signatures }) => signatures.map(({ name }) => name));
    const key = digest(
      library.folder,
      mendsKey(mends),
      input,
      aim.stage,
      names,
      aim.writtenOut?.size ? this.builds : "",
    );
    const known = this.recent.get(key);
    if (known && !known.stopped) return { built: { ...known.built, members: batch } };
    this.builds++;
    const built = await BindingsBuild.begin(setup, lane, batch, plan, input, library.folder);
    const result = { built, stopped: await new BindingsBuild(built).advanceTo(aim.stage) };
    if (known) await this.forget(key);
    this.recent.set(key, result);
    for (const old of [...this.recent.keys()].slice(0, -keptBuilds)) await this.forget(old);
    return result;
  }

  private async forget(key: string): Promise<void> {
    const folder = this.recent.get(key)?.built.folder;
    this.recent.delete(key);
    if (folder !== undefined) await this.setup.libraries.crateBuilder.executor.discard(folder);
  }
}
