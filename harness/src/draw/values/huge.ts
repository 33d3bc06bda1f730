import type { Dice } from "../dice.js";
import { hugeLengths } from "../edges.js";

/** A place that could hold a value of one of `hugeLengths`. */
export interface HugeSite {
  readonly isList: boolean;
  /** Whether it has met its other edges. */
  readonly ready: () => boolean;
}

/** Shares the huge values of a trial among its places: each length once, and at most one in a scenario. */
export class HugeBudget {
  private readonly sites: HugeSite[] = [];
  private readonly lengths: number[];
  private listsLeft: number;
  private chosen: HugeSite | undefined;

  constructor(private readonly dice: Dice) {
    this.lengths = dice.shuffled(hugeLengths);
    this.listsLeft = dice.percent(30) ? 1 : 0;
  }

  add(site: HugeSite): void {
    this.sites.push(site);
  }

  /** Chooses the place for the next scenario. When few scenarios are left, it need not be `ready`. */
  nextScenario(hurry: boolean): void {
    const open = this.sites.filter((site) => (!site.isList || this.listsLeft > 0) && (hurry || site.ready()));
    this.chosen = this.lengths.length > 0 && open.length > 0 ? this.dice.pick(open) : undefined;
  }

  /** The length that this place must have now, if it is its turn. */
  claim(site: HugeSite): number | undefined {
    if (site !== this.chosen) return undefined;
    this.chosen = undefined;
    if (site.isList) this.listsLeft--;
    return this.lengths.pop();
  }
}
