import type { Batch } from "../../build/batch.js";
import type { Attempt } from "../../checks/attempt.js";
import type { Testbed } from "../../checks/world.js";
import type { Guest, LikelyNames } from "../../draw/likely/likely.js";
import type { Fault } from "../../model/fault.js";
import type { Interface } from "../../model/interface.js";
import type { CheckName } from "../../model/results/report.js";
import { isPositional } from "../../model/trial.js";
import { present } from "../../support/errors.js";
import { languageOf } from "../../triage/identity.js";
import type { Culprit } from "../../triage/isolate.js";
import { type BatchRunner, goalOf } from "../lane/batch-runner.js";
import { Crowds, crowdsOf } from "./crowds.js";
import { culpritsOf } from "./culprits.js";

/**
 * Tries hundreds of names in a few builds, many to a declaration. Whatever fails is brought down to one name, and only
 * then handed to triage. So one name costs none of the others its try.
 */
export class NameSweep {
  private readonly testbed: Testbed;
  private readonly crowds: Crowds;

  constructor(
    private readonly runner: BatchRunner,
    likely: LikelyNames,
    private readonly checks: ReadonlySet<CheckName>,
    private readonly isLate: () => boolean,
  ) {
    this.testbed = runner.triage.testbed;
    this.crowds = new Crowds(this.testbed, likely, (trial, reason) =>
      runner.tally.leftOut(trial, "unsupported", reason),
    );
  }

  async sweep(guests: readonly Guest[]): Promise<void> {
    const clear = this.unsuspected(guests);
    await this.examine(guests.filter((guest) => !clear.includes(guest)).map((guest) => [guest]));
    const { idl, readsSource } = this.testbed.subject.dialect;
    for (const isGlobal of [false, true]) {
      const group = clear.filter(({ crowd }) => crowd.isGlobal === isGlobal);
      await this.sweepGroup(this.checks.has("build") && (idl ?? readsSource) ? await this.rehearsed(group) : group);
    }
  }

  /** Those that bring no cause's trigger into their crowd. */
  private unsuspected(guests: readonly Guest[]): Guest[] {
    const { language } = this.testbed;
    const triggers = this.runner.findings.rulesIn(language).map(({ trigger }) => trigger);
    const within = (api: Interface): typeof triggers =>
      triggers.filter((trigger) => trigger.isIn({ api, scenarios: [], input: "rust" }, language));
    return crowdsOf(guests).flatMap((own) => {
      const usual = within(present(own[0], "a guest").crowd.host);
      const isClear = (some: readonly Guest[]): boolean =>
        within(this.crowds.likely.interfaceOf(some)).every((trigger) => usual.includes(trigger));
      return own.reduce<Guest[]>((kept, guest) => (isClear([...kept, guest]) ? [...kept, guest] : kept), []);
    });
  }

  private async examine(groups: readonly (readonly Guest[])[]): Promise<void> {
    for (const batch of this.crowds.packed(groups))
      await this.runner.examine(batch, { checks: this.checks, standIns: false });
  }

  /** Where the generator needs no library, most names that fail are found without one. Returns the others. */
  private async rehearsed(guests: readonly Guest[]): Promise<readonly Guest[]> {
    const input = this.testbed.subject.dialect.idl ? "idl-alone" : "rust";
    const weeded: (readonly Guest[])[] = [];
    let open = guests;
    while (open.length > 0 && !this.isLate()) {
      const [batch = []] = this.crowds.packed(crowdsOf(open), input);
      this.runner.onActivity("trying names");
      const { stopped } = await this.crowds.attempt(batch, {
        stage: "compile",
        checks: this.checks,
        trustsCrate: true,
      });
      if (stopped === undefined) break;
      weeded.push(...(await culpritsOf(this.crowds, batch, stopped)).map((each) => each.members));
      open = open.filter((guest) => !weeded.some((each) => each.includes(guest)));
    }
    // Each has its verdict from a build with a library, like any other trial.
    for (const each of weeded) await this.examine(crowdsOf(each));
    return open;
  }

  /** `failures` is how often the bindings may fail to compile before each role goes on alone, in smaller builds. */
  private async sweepGroup(guests: readonly Guest[], failures = 2): Promise<void> {
    const { language } = this.testbed;
    const isBlocked = ({ crowd: { host: api } }: Guest): boolean =>
      this.runner.findings.obstacle(language, { api, scenarios: [], input: "rust" }) !== undefined;
    for (let open = guests; open.length > 0 && !this.isLate();) {
      await this.examine(crowdsOf(open.filter(isBlocked)));
      const rejected = open.flatMap((guest) => {
        const fault = isBlocked(guest) ? undefined : this.runner.findings.rejectedNames.get(keyOf(guest));
        return fault ? [{ members: [guest], fault }] : [];
      });
      const clear = open.filter(
        (guest) => !isBlocked(guest) && !rejected.some(({ members }) => members.includes(guest)),
      );
      await this.convict(rejected);
      const [batch, ...later] = this.crowds.packed(crowdsOf(clear));
      if (batch === undefined) return;
      this.runner.onActivity("trying names");
      const result = await this.crowds.attempt(batch, {
        stage: goalOf(this.testbed, this.checks),
        checks: this.checks,
      });
      const gone = await this.weed(batch, result);
      if (gone.length === 0) await this.runner.account(batch, result, this.checks);
      const left = gone.length === 0 ? later.flat() : [...batch, ...later.flat()];
      open = this.crowds.guestsIn(left).filter((guest) => !gone.includes(guest));
      if (result.stopped?.stage === "compile" && --failures === 0) return this.sweepRoles(open);
    }
  }

  private async sweepRoles(guests: readonly Guest[]): Promise<void> {
    for (const role of new Set(guests.map(({ crowd }) => crowd.role)))
      await this.sweepGroup(
        guests.filter(({ crowd }) => crowd.role === role),
        Infinity,
      );
  }

  private async convict(culprits: readonly Culprit<Guest>[]): Promise<void> {
    for (const { members: guests, fault } of culprits) {
      const [only, other] = guests;
      if (only && !other && languageOf(this.testbed, fault) === "all")
        this.runner.findings.rejectedNames.set(keyOf(only), fault);
      await this.runner.convict(this.crowds.packed(crowdsOf(guests)).flat(), fault);
    }
  }

  /** Settles some of the names that spoil a batch, and returns them. None, if the result stands as it is. */
  private async weed(
    batch: Batch,
    { stopped, faults, uncalled: places = [], unspelt = [] }: Attempt,
  ): Promise<readonly Guest[]> {
    if (stopped) {
      const culprits = await culpritsOf(this.crowds, batch, stopped);
      await this.convict(culprits);
      return culprits.flatMap(({ members }) => members);
    }
    const unexplained = faults.filter((fault) => {
      const trial = batch[fault.member ?? -1]?.trial;
      return fault.blame === "subject" && !(trial && this.runner.triage.hasSuspect({ trial, fault }));
    });
    const uncalled = this.crowds
      .guestsIn(places.map((at) => batch[at]))
      .filter(({ words, crowd }) => !isPositional(crowd.position) && words.some((word) => unspelt.includes(word)));
    const failing = (await this.failingInCalls(batch, unexplained)).filter(
      ([guest]) => guest && !uncalled.includes(guest),
    );
    await this.examine(failing);
    // One word that is spelt in two ways, as a record's field and as an error's, is lost for both in one build.
    for (const isOfError of [false, true])
      await this.examine(
        uncalled.filter(({ crowd }) => (crowd.role === "error-field") === isOfError).map((guest) => [guest]),
      );
    return [...failing.flat(), ...uncalled];
  }

  private async failingInCalls(batch: Batch, faults: readonly Fault[]): Promise<(readonly Guest[])[]> {
    const [first] = faults;
    if (first === undefined) return [];
    const guests = this.crowds.guestsIn(faults.map(({ member = -1 }) => batch[member]));
    if (guests.length === 0 || guests.some(({ crowd }) => crowd.isGlobal)) {
      // More than a pair is what a bisection makes of a fault that no name is behind.
      return (await culpritsOf(this.crowds, batch, first))
        .map((each) => each.members)
        .filter(({ length }) => length <= 2);
    }
    // These cannot harm one another, so one build tells them all apart.
    const failing: Guest[] = [];
    for (const singles of this.crowds.packed(guests.map((guest) => [guest]))) {
      const shown = await this.crowds.attempt(singles, {
        stage: "inspect",
        checks: this.checks,
        maxDeaths: singles.length,
      });
      const own = shown.faults.filter(({ blame, predicted }) => blame === "subject" && predicted === undefined);
      failing.push(...this.crowds.guestsIn(shown.stopped ? singles : own.map(({ member = -1 }) => singles[member])));
    }
    return failing.map((guest) => [guest]);
  }
}

function keyOf({ crowd, words }: Guest): string {
  return [crowd.role, ...words].join(" ");
}
