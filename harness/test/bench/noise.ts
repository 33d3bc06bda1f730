import fc from "fast-check";

/** Seeded factors by which a machine changes a measured time. */
export class Noise {
  private readonly uniforms: number[];
  private at = 0;

  constructor(seed: number) {
    const whole = fc.sample(fc.noBias(fc.integer({ min: 1, max: 2 ** 30 - 1 })), { seed, numRuns: 100_003 });
    this.uniforms = whole.map((each) => each / 2 ** 30);
  }

  uniform(): number {
    return this.uniforms[this.at++ % this.uniforms.length] ?? 0.5;
  }

  /** Log-normal, with this deviation of the logarithm. */
  factor(deviation: number): number {
    return Math.exp(deviation * Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform()));
  }

  /** A busy machine. The core is shared half the time, and one time in fifty is up to five times as long. */
  busy(): number {
    return this.factor(0.05) * (this.uniform() < 0.5 ? 1.7 : 1) * (this.uniform() < 0.02 ? 1 + 4 * this.uniform() : 1);
  }
}
