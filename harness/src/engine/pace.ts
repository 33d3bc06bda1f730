/** The first round under `--for` is finished whatever the time, so it is small. */
const firstRound = 24;
/** A smaller round costs about as much as one of this size. */
const leastRound = 8;

/** Sizes the rounds of a run with `--for`, so that it ends on time on a machine of any speed. */
export class Pace {
  private last?: { readonly began: number; readonly signatures: number };

  /** Times are in seconds. */
  constructor(
    private readonly deadline: number,
    private readonly now: () => number = () => performance.now() / 1000,
  ) {}

  get isUp(): boolean {
    return this.now() >= this.deadline;
  }

  /**
   * The size of the round that begins now. At the last round's rate it takes half the time that is left, so it can go
   * half as fast and still end in time.
   */
  nextRound(most: number): number {
    const { last } = this;
    const began = this.now();
    const fitting = last ? (((this.deadline - began) / 2) * last.signatures) / (began - last.began) : firstRound;
    const signatures = Math.min(most, Math.max(leastRound, Math.floor(fitting) || 0));
    this.last = { began, signatures };
    return signatures;
  }
}
