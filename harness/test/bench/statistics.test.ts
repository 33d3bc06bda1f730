import { describe, expect, it } from "vitest";
import { allocatesMore, compareTimes, mostPairs } from "../../src/checks/performance/comparison.js";
import { type Curve, blockCopiesOf, growthOf, isSuperlinear, predicted } from "../../src/checks/performance/judge.js";
import { type Sample, costOf, sampleOf } from "../../src/checks/performance/sample.js";
import { estimateOf, median, quantile } from "../../src/checks/performance/statistics.js";
import { Noise } from "./noise.js";

const noise = new Noise(1);
const times = <T>(count: number, make: (at: number) => T): T[] => Array.from({ length: count }, (_, at) => make(at));
const shareOf = (count: number, test: () => boolean): number => times(count, test).filter(Boolean).length / count;

describe("estimates", () => {
  it("takes quantiles between values", () => {
    expect([median([9, 1, 5]), median([4, 1]), quantile([0, 10, 20], 0.25), median([7])]).toEqual([5, 2.5, 5, 7]);
  });

  it.each([3, 5, 12, 40])("has an interval that holds the true time in 95%% of runs of %i processes", (processes) => {
    const covered = shareOf(3000, () => {
      const { low, high } = estimateOf(times(processes, () => 100 * noise.factor(0.2)));
      return low <= 100 && 100 <= high;
    });
    expect(covered).toBeGreaterThan(0.93);
    expect(covered).toBeLessThan(0.97);
  });
});

describe("a process's laps", () => {
  const direct = "direct 1000 2000";

  it("give the median lap, without the warm-up", () => {
    const lines = ["warm 1 9000 7 1 0", "lap 10 1000 20 10 0", "lap 10 90000 20 10 0", "lap 20 2400 40 20 0", direct];
    expect(sampleOf(lines, true)).toEqual({ time: 120, allocations: [2, 2, 2], direct: 2, calls: 41 });
  });

  it("are no measure unless Rust received each call, and they ended", () => {
    expect(sampleOf(["lap 10 1000 0 9 0", direct], true)).toBe("Rust received 9 calls in a lap of 10");
    expect(sampleOf(["lap 10 1000 0 10 10", direct], true)).toBe("its callback fails");
    expect(sampleOf(["lap 10 1000 0 10 0"], true)).toBe("its laps did not end");
    expect(sampleOf([], true)).toBe("its laps did not end");
  });
});

describe("allocations", () => {
  const samples = (...allocations: number[]): Sample[] =>
    times(4, () => ({ time: 1, allocations, direct: 1, calls: 1 }));

  it("are marked where laps differ", () => {
    expect(costOf(samples(3, 3, 3))).not.toHaveProperty("allocationsVary");
    expect(costOf(samples(3, 3, 3.1))).toMatchObject({ allocations: 3, allocationsVary: true });
  });

  it("show one more, among none or many", () => {
    expect(allocatesMore(samples(0, 0), samples(1, 1))).toBe(true);
    expect(allocatesMore(samples(10_000, 10_000), samples(10_001, 10_001))).toBe(true);
    expect(allocatesMore(samples(4.03, 4, 4.06), samples(5, 5.03, 5))).toBe(true);
  });

  it("show nothing in an odd lap, or in fewer", () => {
    expect(allocatesMore(samples(4, 4, 4), samples(4, 4.03, 9))).toBe(false);
    expect(allocatesMore(samples(5, 5), samples(4, 4))).toBe(false);
  });
});

describe("growth", () => {
  const sizes = [1, 10, 100, 1000, 10_000, 100_000];
  const curveOf = (cost: (size: number) => number, deviation = 0.08): Curve =>
    sizes.map((size) => ({ size, time: estimateOf(times(5, () => cost(size) * noise.factor(deviation))) }));

  it.each<[string, (size: number) => number]>([
    ["a constant", () => 500],
    ["a linear cost", (n) => 2000 + 300 * n],
    ["sorting", (n) => 2000 + 30 * n * Math.log2(n)],
    ["a step out of the cache", (n) => 50 + n * (n > 10_000 ? 4 : 0.2)],
    ["a step into a slower heap, after a slight bend", (n) => 2000 + n * (n > 10_000 ? 40 : n > 1000 ? 9 : 5)],
    ["a collector that sets in", (n) => 2000 + n * (n > 10_000 ? 600 : 100)],
  ])("is not steep for %s", (_, cost) => {
    expect(shareOf(300, () => isSuperlinear(curveOf(cost, 0.03)))).toBe(0);
  });

  it.each<[string, (size: number) => number]>([
    ["a quadratic cost", (n) => 2000 + n * n],
    ["a quadratic cost behind a large linear one", (n) => 2000 + 1000 * n + 0.3 * n * n],
  ])("is steep for %s", (_, cost) => {
    expect(shareOf(300, () => isSuperlinear(curveOf(cost)))).toBeGreaterThan(0.98);
  });

  it("is judged on a curve that was cut short", () => {
    const curve = curveOf((n) => 2000 + 50 * n * n, 0).slice(0, 4);
    expect(isSuperlinear(curve)).toBe(true);
    expect(growthOf(curve)).toBeCloseTo(2, 1);
  });

  it("is foreseen as linear at least", () => {
    const at = (small: number, large: number) => [
      { size: 100, time: small },
      { size: 1000, time: large },
    ];
    expect(predicted(at(50, 50), 100_000)).toBeCloseTo(5000);
    expect(predicted(at(1, 100), 100_000)).toBeCloseTo(1e6);
  });

  it("leaves a call's fixed cost out of its block copies", () => {
    const copy = { value: 2000, low: 1900, high: 2100 };
    expect(
      blockCopiesOf(
        curveOf((n) => 300_000 + 0.06 * n, 0),
        copy,
      )?.value,
    ).toBeCloseTo(3, 1);
    expect(
      blockCopiesOf(
        curveOf((n) => 5000 + 300 * n),
        copy,
      )?.low,
    ).toBeGreaterThan(10_000);
  });
});

describe("base against head", () => {
  /** The whole machine drifts, by up to three times, as well. */
  function verdict(ratio: number, nanoseconds = 1000): ReturnType<typeof compareTimes> {
    const speeds = times(mostPairs, () => nanoseconds * (1 + 2 * noise.uniform()));
    return compareTimes(
      speeds.map((speed) => speed * noise.busy()),
      speeds.map((speed) => speed * ratio * noise.busy()),
    );
  }

  it("raises no alarm in 20 runs of 300 calls each, on a busy machine", () => {
    expect(new Set(times(20 * 300, () => verdict(1)))).toEqual(new Set(["no-worse"]));
  });

  it("catches a doubling there", () => {
    expect(shareOf(2000, () => verdict(2) === "slower")).toBeGreaterThan(0.98);
  });

  it("passes a faster head, and a nanosecond's difference", () => {
    expect([verdict(0.5), verdict(2, 0.5)]).toEqual(["no-worse", "no-worse"]);
  });

  it("stays open while the pairs disagree", () => {
    expect(
      compareTimes(
        times(mostPairs, () => 100),
        times(mostPairs, (at) => (at % 2 ? 100 : 200)),
      ),
    ).toBeUndefined();
  });
});
