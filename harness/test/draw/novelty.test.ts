import { expect, test } from "vitest";
import { Novelty, combinationsOf } from "../../src/draw/novelty.js";
import { type TrialOptions, drawTrials } from "../../src/draw/trials.js";
import { whyInvalid } from "../../src/draw/valid.js";
import type { Trial } from "../../src/model/trial.js";
import { full } from "./capabilities.js";

const drawn = (options: Partial<TrialOptions>) =>
  drawTrials({ capabilities: full, seed: 1, first: 0, count: 520, values: 0, ...options });
const hunt = () => ({ novelty: new Novelty(), from: 320 });
const covered = (trials: Trial[]) => new Set(trials.flatMap(({ api }) => [...combinationsOf(api)])).size;

test("a hunt begins as an ordinary run does, and then adds over twice as many combinations as chance", () => {
  const [steered, chance] = [drawn({ hunt: hunt() }), drawn({})];
  expect(steered.slice(0, 320)).toEqual(chance.slice(0, 320));
  const start = covered(chance.slice(0, 320));
  expect(covered(steered) - start).toBeGreaterThan(2 * (covered(chance) - start));
});

test("a hunt that resumes draws what it would have, and all of it is valid", () => {
  const [whole, resumed] = [hunt(), hunt()];
  drawn({ first: 320, count: 10, values: 2, hunt: whole });
  drawn({ first: 320, count: 10, values: 0, hunt: resumed });
  const next = (state: TrialOptions["hunt"]) => drawn({ first: 330, count: 10, values: 2, hunt: state });
  const trials = next(whole);
  expect(next(resumed)).toEqual(trials);
  expect(trials.flatMap((trial) => whyInvalid(trial) ?? [])).toEqual([]);
});
