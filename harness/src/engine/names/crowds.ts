import type { Aim } from "../../build/aim.js";
import { type Batch, type Member, pack } from "../../build/batch.js";
import { type Attempt, attempt } from "../../checks/attempt.js";
import type { Testbed } from "../../checks/world.js";
import type { Crowd, Guest, LikelyNames } from "../../draw/likely/likely.js";
import type { Input, Trial } from "../../model/trial.js";
import { fit } from "../../subjects/fit.js";
import { append } from "../../support/append.js";

export function crowdsOf(guests: readonly Guest[]): Guest[][] {
  const crowds = new Map<Crowd, Guest[]>();
  for (const guest of guests) append(crowds, guest.crowd, guest);
  return [...crowds.values()];
}

/** Makes batches of likely names for one testbed, and knows which names are in which member. */
export class Crowds {
  private readonly guestsOf = new WeakMap<Trial, readonly Guest[]>();

  constructor(
    readonly testbed: Testbed,
    readonly likely: LikelyNames,
    private readonly onUnfit: (trial: Trial, reason: string) => void,
  ) {}

  /** Each group is one trial. */
  packed(groups: readonly (readonly Guest[])[], input: Input = "rust"): Batch[] {
    const { subject, lane } = this.testbed;
    const trials: Trial[] = [];
    for (const guests of groups) {
      const drawn = this.likely.trialOf(guests);
      const trial = fit(
        input === "rust" ? drawn : { ...drawn, input, scenarios: [] },
        subject.dialect.capabilities,
        lane,
      );
      if (typeof trial === "string") {
        this.onUnfit(drawn, trial);
        continue;
      }
      this.guestsOf.set(trial, guests);
      trials.push(trial);
    }
    return pack(trials, subject.dialect);
  }

  guestsIn(members: readonly (Member | undefined)[]): Guest[] {
    return [...new Set(members.flatMap((member) => (member && this.guestsOf.get(member.trial)) ?? []))];
  }

  /** The same names come in every run, so a compiler that has refused them is not asked again. */
  attempt(batch: Batch, aim: Aim): Promise<Attempt> {
    return attempt(this.testbed, batch, { ...aim, isReplay: true });
  }
}
