import { createHash } from "node:crypto";
import fc from "fast-check";
import { present } from "../support/errors.js";

/** Successive draws from fast-check's generator, for shapes in which each choice depends on those before it. */
export class Dice {
  constructor(private readonly random: fc.Random) {}

  /** An unsigned integer of that width. */
  bits(width: number): bigint {
    if (width > 32) return (this.bits(width - 32) << 32n) | this.bits(32);
    return BigInt(this.between(-0x80000000, 0x7fffffff) >>> (32 - width));
  }

  /** Both ends are included. */
  between(min: number, max: number): number {
    return this.random.nextInt(min, max);
  }

  percent(chance: number): boolean {
    return this.between(0, 99) < chance;
  }

  pick<T>(choices: readonly T[]): T {
    return present(choices[this.between(0, Math.max(0, choices.length - 1))], "a choice to draw");
  }

  weighted<T>(choices: readonly T[], weightOf: (choice: T) => number): T {
    let left = this.between(
      1,
      Math.max(
        1,
        choices.reduce((sum, choice) => sum + weightOf(choice), 0),
      ),
    );
    return present(
      choices.find((choice) => (left -= weightOf(choice)) <= 0),
      "a choice to draw",
    );
  }

  shuffled<T>(items: readonly T[]): T[] {
    return items
      .map((item) => ({ item, rank: this.between(0, 0x7fffffff) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }
}

/** An arbitrary that does not shrink, because bindcheck shrinks the model instead. */
class Rolled<T> extends fc.Arbitrary<T> {
  constructor(private readonly build: (dice: Dice) => T) {
    super();
  }

  generate(random: fc.Random): fc.Value<T> {
    return new fc.Value(this.build(new Dice(random)), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false;
  }

  shrink(): fc.Stream<fc.Value<T>> {
    return fc.Stream.nil();
  }
}

/** One draw that depends on the key alone, so that trials can be drawn in any order and on any shard. */
export function roll<T>(key: readonly (string | number)[], build: (dice: Dice) => T): T {
  const seed = createHash("sha256").update(key.join("/")).digest().readInt32BE(0);
  return present(fc.sample(new Rolled(build), { seed, numRuns: 1, unbiased: true })[0], "a sample");
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  const made: T[] = [];
  for (let index = 0; index < count; index++) made.push(make(index));
  return made;
}

/** The item at that place, counting round and round. */
export function cycled<T>(items: readonly T[], index: number): T {
  return present(items[index % items.length], "an item to cycle through");
}
