import { describe, expect, it, vi } from "vitest";
import { awkwardTexts, beyondRust, oddSpellings } from "../../src/draw/awkward/pool.js";
import { harvestIdentifiers } from "../../src/draw/harvest.js";
import { type NameOptions, drawNameTrials, isAwkwardName } from "../../src/draw/names.js";
import { whyInvalid } from "../../src/draw/valid.js";
import { whyInexpressible } from "../../src/model/features.js";
import { isNeutral } from "../../src/model/neutral-names.js";
import { namesOf } from "../../src/model/rewrite.js";
import { namePositions, textPositions } from "../../src/model/trial.js";
import { capabilitySets, full } from "./capabilities.js";

vi.setConfig({ testTimeout: 60_000 });

const options: NameOptions = {
  capabilities: full,
  seed: 1,
  first: 0,
  count: 300,
  values: 32,
  inputs: ["rust", "idl", "idl-alone"],
  reserved: ["class", "None", "defined?"],
  harvested: ["out_err", "p0_len", "Rec0"],
};

describe("drawNameTrials", () => {
  it("draws a trial from the options and its number alone", () => {
    const part = drawNameTrials({ ...options, first: 20, count: 10 });
    expect(drawNameTrials({ ...options, count: 30 }).slice(20, 32)).toEqual(part);
  });

  it.each(Object.entries(capabilitySets))("makes one thing awkward in each valid trial: %s", (_, capabilities) => {
    for (const trial of drawNameTrials({ ...options, capabilities }).filter(({ awkward }) => awkward)) {
      const { position, words } = trial.awkward!;
      expect(whyInvalid(trial) ?? whyInexpressible(trial.api, capabilities)).toBeUndefined();
      const odd = namesOf(trial.api).filter(({ name }) => !isNeutral(name));
      const isText = textPositions.some((each) => each === position);
      if (isText) expect(JSON.stringify(trial.api)).toContain(JSON.stringify(words[0]));
      expect(new Set(odd.map((each) => `${each.position} ${each.name}`))).toEqual(
        new Set(isText ? [] : words.map((word) => `${position} ${word}`)),
      );
      const isPassed = isText || position.endsWith("parameter");
      expect(trial.scenarios.length).toBe(trial.input === "idl-alone" ? 0 : 8 * trial.api.signatures.length);
      expect(trial.group).toBe(isPassed || position === "function" ? "names" : "declarations");
      const other = isPassed || position === "field" ? "idl" : "idl-alone";
      if (words.some((word) => beyondRust.includes(word))) expect(trial.input).toBe(other);
      else expect(other === "idl" ? ["rust", "idl"] : ["rust"]).toContain(trial.input);
    }
  });

  it.each([1, 2])("begins with the odd spellings, and then meets every position and source, with seed %i", (seed) => {
    const trials = drawNameTrials({ ...options, seed });
    expect(trials.slice(0, oddSpellings.length).map(({ awkward, input }) => ({ ...awkward, input }))).toEqual(
      oddSpellings.map((word) => ({ position: "parameter", words: [word], input: "idl" })),
    );
    const positions = [...trials.slice(0, 30), ...trials.slice(-1)].map(({ awkward }) => awkward?.position);
    expect(new Set(positions)).toEqual(new Set([...namePositions, ...textPositions]));
    const words = trials.flatMap(({ awkward }) => awkward?.words ?? []);
    expect(words).toEqual(expect.arrayContaining(["class", "None", "out_err", "p0_len", "aB"]));
    expect(words.filter((word) => word === "defined?" || word === "Rec0")).toEqual([]);
  });

  it("leaves out what Rust cannot spell when there is no other input, and adds two witnesses", () => {
    const trials = drawNameTrials({ ...options, inputs: ["rust"] });
    expect(trials.filter(({ awkward }) => awkward?.words.some((word) => beyondRust.includes(word)))).toEqual([]);
    expect(trials.slice(300, 302).map(({ awkward, group, api }) => [awkward, group, api.errors.length])).toEqual([
      [undefined, "names", 0],
      [undefined, "names", 1],
    ]);
  });

  it("tries every awkward text as a default, once in a run", () => {
    const defaults = (first: number) =>
      drawNameTrials({ ...options, first, count: 1 }).flatMap(({ api }) =>
        api.signatures[0]!.params.flatMap((param) => (param.default?.kind === "string" ? [param.default.value] : [])),
      );
    expect(defaults(0).sort()).toEqual([...awkwardTexts].sort());
    expect(defaults(1)).toEqual([]);
  });
});

it("tells plain names from awkward ones", () => {
  expect(["user_id", "Point", "x", "sha256", "HttpClient", "p0", "V0"].filter(isAwkwardName)).toEqual([]);
  expect(["_", "a__b", "a_1", "userId", "URL", "type", "errno", "\u00e9"].filter((n) => !isAwkwardName(n))).toEqual([]);
});

it("harvests identifiers and their other spellings, without comments, strings or neutral names", () => {
  const python = 'def fn0(p3):  # remark\n  """Told."""\n  _out_err = lib_fn0(p3_len, "quoted", 0xff)';
  expect(harvestIdentifiers([python, "/* said */ // noted\nRec0;"])).toEqual([
    "Def",
    "OutErr",
    "P0Len",
    "_out_err",
    "def",
    "out_err",
    "p0_len",
  ]);
});
