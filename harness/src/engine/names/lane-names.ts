import { type Batch, pack } from "../../build/batch.js";
import type { Testbed } from "../../checks/world.js";
import { harvestIdentifiers } from "../../draw/harvest.js";
import { LikelyNames } from "../../draw/likely/likely.js";
import { neighboursOf } from "../../draw/likely/neighbours.js";
import { drawNameTrials } from "../../draw/names.js";
import type { Interface } from "../../model/interface.js";
import type { CheckName } from "../../model/results/report.js";
import type { Input, Trial } from "../../model/trial.js";
import { fit } from "../../subjects/fit.js";
import type { Lane } from "../../subjects/subject.js";
import { sourcesAmong } from "../../support/source-text.js";
import type { RunOptions } from "../options.js";
import type { Round } from "../rounds.js";
import type { BatchRunner, Haste } from "../lane/batch-runner.js";
import { NameSweep } from "./sweep.js";

/** The names that one lane tries. Each lane has its own, from its language's words and its generated code. */
export class LaneNames {
  private harvested?: readonly string[];

  constructor(
    private readonly testbed: Testbed,
    private readonly lane: Lane,
    private readonly runner: BatchRunner,
    private readonly options: Pick<RunOptions, "seed" | "values">,
    private readonly haste: Haste,
  ) {}

  /** `sample` is a fixed batch, so that the identifiers in its output are the same under every seed. */
  async check(names: Round["names"], sample: Batch, checks: ReadonlySet<CheckName>): Promise<void> {
    if (names.crowds > 0) await this.checkLikely(names.crowds, checks);
    if (names.count > 0) await this.checkDrawn(names, sample, checks);
  }

  private fitted(trial: Trial): Trial | string {
    return fit(trial, this.testbed.subject.dialect.capabilities, this.lane);
  }

  private async sourcesFor(batch: Batch): Promise<string[]> {
    const members = batch.filter(
      ({ trial }) => typeof this.fitted(trial) !== "string" && !this.runner.findings.obstacle("all", trial),
    );
    if (members.length === 0) return [];
    const { generated } = await this.testbed.build(members, { stage: "generate", checks: new Set(), within: batch });
    return sourcesAmong((await generated?.()) ?? new Map());
  }

  private async checkLikely(crowds: number, checks: ReadonlySet<CheckName>): Promise<void> {
    const { subject, language } = this.testbed;
    const { reserved, members = [] } = this.lane.consumer;
    const bare = (api: Interface): Trial => ({ api, scenarios: [], input: "rust" });
    const likely = new LikelyNames({
      ...this.options,
      capabilities: subject.dialect.capabilities,
      fits: (api) => typeof this.fitted(bare(api)) !== "string",
      isBlocked: (api) => this.runner.findings.obstacle(language, bare(api)) !== undefined,
    });
    const sources = await this.sourcesFor(pack(likely.beacons(), subject.dialect)[0] ?? []);
    const keywords = new Set(reserved);
    const guests = likely.guests(crowds, members, (role) => neighboursOf(role, sources, keywords));
    await new NameSweep(this.runner, likely, checks, () => this.haste.isLate()).sweep(guests);
  }

  private async checkDrawn(
    { first, count }: Round["names"],
    sample: Batch,
    checks: ReadonlySet<CheckName>,
  ): Promise<void> {
    const { dialect } = this.testbed.subject;
    const { seed, values } = this.options;
    this.harvested ??= harvestIdentifiers(await this.sourcesFor(sample));
    const inputs: Input[] = dialect.idl ? ["rust", "idl", "idl-alone"] : ["rust"];
    const words = { reserved: this.lane.consumer.reserved, harvested: this.harvested };
    const drawn = drawNameTrials({ capabilities: dialect.capabilities, seed, first, count, values, inputs, ...words });
    const trials: Trial[] = [];
    for (const trial of drawn) {
      const fitted = this.fitted(trial);
      if (typeof fitted === "string") this.runner.tally.leftOut(trial, "unsupported", fitted);
      else trials.push(fitted);
    }
    for (const batch of pack(trials, dialect)) await this.runner.examine(batch, { checks, standIns: false });
  }
}
