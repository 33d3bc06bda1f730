import { expect, test } from "vitest";
import { LikelyNames } from "../../src/draw/likely/likely.js";
import { beaconOf, neighboursOf } from "../../src/draw/likely/neighbours.js";
import { roleNames } from "../../src/draw/likely/roles.js";
import { whyInvalid } from "../../src/draw/valid.js";
import { crowdsOf } from "../../src/engine/names/crowds.js";
import { namesOf } from "../../src/model/rewrite.js";
import { full } from "./capabilities.js";

const likely = (seed: number) =>
  new LikelyNames({ capabilities: full, seed, values: 2, fits: () => true, isBlocked: () => false });
const guestsOf = (seed: number, count = 1000) => likely(seed).guests(count, ["toString"], () => ["wire_size"]);
const told = (guests: ReturnType<typeof guestsOf>) => guests.map(({ crowd, words }) => `${crowd.role} ${words}`);

test("hundreds of names are tried under any seed: everyday words, the language's members and the subject's own", () => {
  const all = told(guestsOf(1));
  expect(all.length).toBeGreaterThan(400);
  expect(told(guestsOf(2))).toEqual(all);
  expect(all).toEqual(
    expect.arrayContaining([
      ...["parameter result", "error-field message", "type Data", "method to_string", "field wire_size"],
      ...["double Circle,Circle", "double title,get_title"],
    ]),
  );
});

test("a short run still has every role", () => {
  expect(new Set(guestsOf(1, roleNames.length).map(({ crowd }) => crowd.role))).toEqual(new Set(roleNames));
});

test("each crowd is a valid trial that has all its names, and calls", () => {
  const names = likely(3);
  for (const guests of crowdsOf(names.guests(1000, [], () => []))) {
    const trial = names.trialOf(guests);
    expect(whyInvalid(trial)).toBeUndefined();
    expect(trial.scenarios).not.toEqual([]);
    expect(namesOf(trial.api).map(({ name }) => name)).toEqual(
      expect.arrayContaining(guests.flatMap(({ words }) => words)),
    );
  }
});

test("a parameter's rivals are the variables round it, as Rust would spell them", () => {
  const near = `def f(${beaconOf("parameter")}):\n  callStatus = make()\n  return callStatus\n`;
  const source = `${near}${"\n".repeat(20)}far_away = 1\n`;
  expect(neighboursOf("parameter", [source], new Set(["def", "return"]))).toEqual(["call_status"]);
});
