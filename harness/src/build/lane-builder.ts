import type { Fault } from "../model/fault.js";
import type { Mend } from "../model/mend.js";
import { coreChecks } from "../model/results/report.js";
import { namesOf } from "../model/rewrite.js";
import type { Input } from "../model/trial.js";
import { keywords } from "../subjects/rust/syntax.js";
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

/** A raw identifier exists only in Rust, so an interface file cannot stand in for a crate that has one. */
function needsRust(batch: Batch): boolean {
  return inputOf(batch) === "rust" && batch.some(({ api }) => namesOf(api).some(({ name }) => keywords.has(name)));
}

interface BuildResult {
  /** Valid until the builds after the next two have begun. */
  readonly built?: Built;
  /** The fault that kept the whole batch from the stage that was aimed at. */
  readonly stopped?: Fault;
}

type Made = BuildResult & { readonly built: Built };

/** A build of bindings that is ready to start. Equal keys give equal builds. */
interface Order {
  readonly key: string;
  make(): Promise<Made>;
}

const keptBuilds = 3;

/** Builds batches for one lane: the library, the bindings and the consumer. */
export class LaneBuilder {
  /** How many times bindings were generated. */
  builds = 0;
  /** The latest, by their content. Trials that differ only in their values need no new one. */
  private readonly recent = new Map<string, Made>();
  /** Builds that nobody has asked for yet. */
  private readonly ahead = new Map<string, Promise<Made>>();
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
    const canBorrow = idl
      ? !needsRust(batch)
      : readsSource && [...aim.checks].every((check) => coreChecks.includes(check));
    const borrowed = canBorrow && aim.within && aim.within.length > batch.length && (await libraries.of(aim.within));
    const library = borrowed && !borrowed.fault ? borrowed : await libraries.of(batch);
    if (library.fault) return library.fault;
    const input = idl && library === borrowed && inputOf(batch) === "rust" ? "idl" : inputOf(batch);
    // The check `determinism` has the generator read the lane's own build too, where that costs no new toolchain.
    const isRead =
      isEarly && aim.checks.has("determinism") && (await libraries.crateBuilder.canBuildNow(lane.consumer.artifact));
    const needsArtifact = input !== "idl-alone" && (!isEarly || isRead) && aim.stage !== "accept";
    const unbuilt = needsArtifact && (await libraries.add(library, lane.consumer.artifact, lane.cargoArguments));
    if (unbuilt) return unbuilt;
    return { folder: library === borrowed && !idl ? await libraries.sourceOf(batch, library) : library.folder, input };
  }

  /** Builds the library. Gives a result where the aim needs no bindings, or none can be made. */
  private async order(batch: Batch, aim: Aim): Promise<Order | BuildResult> {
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
      plan.whole.options,
      aim.writtenOut?.size ? this.builds : "",
    );
    const make = async (): Promise<Made> => {
      const built = await BindingsBuild.begin(setup, lane, batch, plan, input, library.folder, aim.stage);
      return { built, stopped: await new BindingsBuild(built, "batch", aim.isReplay).advanceTo(aim.stage) };
    };
    return { key, make };
  }

  /** What the user's command or a hook sees must not depend on guesses, so with those nothing is built ahead. */
  buildAhead(batch: Batch, aim: Aim): void {
    const { lane, postGenerate, onGenerated, libraries } = this.setup;
    if (!lane || postGenerate || onGenerated) return;
    const start = async (): Promise<void> => {
      const order = await this.order(batch, aim);
      if (!("key" in order) || this.recent.has(order.key) || this.ahead.has(order.key)) return;
      const making = order.make();
      this.ahead.set(order.key, making);
      const unwanted = [...this.ahead].slice(0, -keptBuilds);
      for (const [key] of unwanted) this.ahead.delete(key);
      const discard = async ([, old]: (typeof unwanted)[number]): Promise<void> =>
        libraries.crateBuilder.executor.discard((await old).built.folder);
      await Promise.all([making, ...unwanted.map(discard)]);
    };
    // Whoever asks for the build meets its trouble.
    start().catch(() => {});
  }

  async build(batch: Batch, aim: Aim): Promise<BuildResult> {
    const order = await this.order(batch, aim);
    if (!("key" in order)) return order;
    const { key } = order;
    const known = this.recent.get(key);
    if (known && !known.stopped) return { built: { ...known.built, members: batch } };
    this.builds++;
    const making = this.ahead.get(key) ?? order.make();
    this.ahead.delete(key);
    const { built, stopped } = await making;
    const result = { built: { ...built, members: batch }, stopped };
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
