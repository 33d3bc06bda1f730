import { describe, expect, test } from "vitest";
import { drawTrials } from "../../src/draw/trials.js";
import { whyInvalid } from "../../src/draw/valid.js";
import { controlTrial, controlTrials } from "../../src/model/control.js";
import { describeInterface } from "../../src/model/file/print.js";
import { parseInterface } from "../../src/model/file/read.js";
import { neutralised } from "../../src/model/neutral-names.js";
import { classOf, placedTypes } from "../../src/model/reach.js";
import { callsOf, valuesOf } from "../../src/model/scenario.js";
import type { Trial } from "../../src/model/trial.js";
import type { Value } from "../../src/model/value.js";
import { reshaped } from "../../src/shrink/candidates.js";
import { shapeEdits, tidied } from "../../src/shrink/shape-edits.js";
import { Shrinking } from "../../src/shrink/shrinking.js";
import { compareSizes, sizeOf, textCount } from "../../src/shrink/size.js";
import { matches, patternOf, traitsOf } from "../../src/shrink/traits.js";
import { typedValues } from "../../src/shrink/typed-values.js";
import { fit } from "../../src/subjects/fit.js";
import { capabilities } from "../../src/subjects/weaveffi/capabilities.js";

type Oracle = (trial: Trial) => boolean;

const cases = [1, 2]
  .flatMap((seed) => drawTrials({ capabilities, seed, first: 0, count: 200, values: 12 }))
  .flatMap((trial) => trial.scenarios.map((scenario) => ({ ...trial, scenarios: [scenario] })));

function admit(trial: Trial) {
  const fitted = fit(trial, capabilities, undefined);
  return typeof fitted === "string" ? undefined : fitted;
}

/** Shrinks against a fake subject, and holds every candidate to the laws of shrinking. */
function shrink(first: Trial, fails: Oracle, values: boolean) {
  const shrinking = new Shrinking(first, { admit, values });
  for (let trials = shrinking.propose(); trials.length > 0; trials = shrinking.propose()) {
    const bound = sizeOf(shrinking.best);
    expect(trials.flatMap((trial) => whyInvalid(trial) ?? [])).toEqual([]);
    expect(trials.filter((trial) => compareSizes(sizeOf(trial), bound) >= 0)).toEqual([]);
    shrinking.learn(fails);
  }
  return shrinking;
}

/** A few failing cases, each from another trial. */
function failing(fails: Oracle, count = 6) {
  const found = [...new Map(cases.filter(fails).map((trial) => [trial.api, trial])).values()];
  expect(found.length).toBeGreaterThan(1);
  return found.filter((_, at) => at % Math.ceil(found.length / count) === 0);
}

const crossing = ({ api, scenarios }: Trial) =>
  scenarios.flatMap((scenario) =>
    callsOf(scenario).flatMap((call) => ("message" in call.reply ? [] : typedValues(api, scenario, call))),
  );
const text = ({ api }: Trial) => describeInterface(neutralised(api, () => false)).join("; ");

describe("one cause ends at one case, wherever it starts", () => {
  test("a string that is mishandled on its way from Rust", () => {
    const fails: Oracle = (trial) =>
      crossing(trial).some(
        ({ value, direction }) => direction === "from-rust" && value.kind === "string" && value.value.includes("\0"),
      );
    for (const first of failing(fails)) {
      const { best } = shrink(first, fails, true);
      expect(text(best)).toBe("fn fn0() -> string");
      expect(valuesOf(best.scenarios[0]!)).toEqual([{ kind: "string", value: "\0" }]);
    }
  });

  test("an integer that is too wide on its way to Rust", () => {
    const fails: Oracle = (trial) =>
      crossing(trial).some(
        ({ value, direction }) => direction === "to-rust" && value.kind === "integer" && value.value >= 2n ** 63n,
      );
    for (const first of failing(fails)) {
      const { best } = shrink(first, fails, true);
      expect(text(best)).toBe("fn fn0(p0: u64)");
      expect(valuesOf(best.scenarios[0]!)).toEqual([{ kind: "integer", value: 2n ** 63n }]);
    }
  });

  test("a key that a returned map loses, whatever its values", () => {
    const fails: Oracle = (trial) =>
      crossing(trial).some(
        ({ value, direction }) =>
          direction === "from-rust" &&
          value.kind === "map" &&
          value.entries.some(([key]) => key.kind === "string" && key.value === "__proto__"),
      );
    for (const first of failing(fails)) expect(text(shrink(first, fails, true).best)).toBe("fn fn0() -> {string:i32}");
  });

  test("an argument of a callback, optional or not", () => {
    const fails: Oracle = ({ scenarios }) =>
      scenarios
        .flatMap(callsOf)
        .flatMap(({ invocations }) => invocations.flatMap(({ args }) => args))
        .some((value) => value.kind === "integer" && value.value >= 2n ** 63n);
    const ends = failing(fails).map((first) => text(shrink(first, fails, true).best));
    expect(new Set(ends)).toEqual(new Set(["fn fn0(p0: Listener0); callback Listener0 { fn m0(p0: u64) }"]));
  });

  test("a shape that does not compile", () => {
    const fails: Oracle = ({ api }) =>
      placedTypes(api).some(({ type, slot }) => slot === "list" && classOf(api, type) === "optional");
    for (const first of failing(fails)) {
      const { best } = shrink({ ...first, scenarios: [] }, fails, false);
      expect(text(best)).toBe("fn fn0(p0: [i32?])");
    }
  });

  test("every async call", () => {
    const fails: Oracle = ({ api }) => api.signatures.some((signature) => signature.async);
    for (const first of failing(fails)) expect(text(shrink(first, fails, true).best)).toBe("async fn fn0()");
  });

  test("a callback from another thread", () => {
    const fails: Oracle = ({ scenarios }) =>
      scenarios.flatMap(callsOf).some((call) => call.invocations.some((each) => each.otherThread));
    const ends = failing(fails, 4).map((first) => text(shrink(first, fails, true).best));
    expect(new Set(ends).size).toBe(1);
    expect(ends[0]).toContain("fn fn0(p0: Listener0)");
  });
});

test("a shrunk case's pattern picks out the trials that have its fault, and few others", () => {
  const travelling =
    (way: string): Oracle =>
    ({ api }) =>
      placedTypes(api).some(
        ({ type, slot, direction }) => slot === "map-value" && type.kind === "list" && direction === way,
      );
  const trials = [...new Map(cases.map((trial) => [trial.api, trial])).values()];
  const patterns = ["to-rust", "from-rust"].map((way) => {
    const fails = travelling(way);
    const { best } = shrink({ ...failing(fails)[0]!, scenarios: [] }, fails, false);
    const pattern = patternOf(best, { stage: "compile", check: "build" });
    const picked = trials.filter((trial) => matches(pattern, traitsOf(trial)));
    expect(trials.filter(fails).filter((trial) => !picked.includes(trial))).toEqual([]);
    expect(picked.length).toBeLessThanOrEqual(1.5 * trials.filter(fails).length);
    return pattern;
  });
  expect(patterns[0]).not.toEqual(patterns[1]);
});

test("a fault of the function with nothing in it sets aside only those without parameters", () => {
  const pattern = patternOf(controlTrial, { stage: "compile", check: "build" });
  expect(controlTrials.map((trial) => matches(pattern, traitsOf(trial)))).toEqual([true, false]);
});

test("a value that holds its own type is carried over to every edit of that type", () => {
  const api = parseInterface(
    `format: 1
records: [{ name: Rec0, fields: [{ name: x0, type: "[Rec0]" }, { name: x1, type: "{string:Rec0}" }] }]
functions: [{ name: fn0, params: [{ name: p0, type: Rec0 }] }]`,
    "test",
  );
  const holding = (...items: Value[]): Value => ({
    kind: "record",
    fields: [
      { kind: "list", items },
      { kind: "map", entries: [] },
    ],
  });
  const call = {
    signature: 0,
    args: [holding(...Array.from({ length: 255 }, () => holding()))],
    invocations: [],
    reply: { kind: "return" },
  } as const;
  const trial: Trial = { api, scenarios: [{ steps: [{ kind: "call", call }], ending: "release" }], input: "rust" };
  const candidates = shapeEdits(api).steps.flatMap((edit) => reshaped(trial, edit, () => true));
  const twoLists = candidates.filter(({ api }) => describeInterface(api).join().includes("x0: [Rec0], x1: [Rec0]"));
  expect(twoLists).not.toEqual([]);
  expect(twoLists.flatMap((each) => whyInvalid(each) ?? [])).toEqual([]);
  expect(Math.max(...candidates.map((each) => sizeOf(each)[2]))).toBeLessThan(100 * sizeOf(trial)[2]);
});

test("only the doc comment that matters stays", () => {
  const api = parseInterface(
    `format: 1
records: [{ name: Rec0, doc: "two\\nlines", fields: [{ name: x0, type: i32, doc: one }] }]
functions: [{ name: fn0, doc: one, params: [{ name: p0, type: Rec0 }] }]`,
    "test",
  );
  const fails: Oracle = (trial) => trial.api.records.some(({ doc }) => doc?.includes("\n"));
  expect(textCount(shrink({ api, scenarios: [], input: "rust" }, fails, false).best.api)).toBe(1);
});

test("an edit does nothing to a case that has lost the declarations which it names", () => {
  const withField = (type: string, more = "") =>
    parseInterface(
      `format: 1\n${more}
records: [{ name: Rec0, fields: [{ name: x0, type: ${type} }] }]
functions: [{ name: fn0, return: Rec0 }]`,
      "test",
    );
  const { steps } = shapeEdits(withField("Enum0", "enums: [{ name: Enum0, variants: [{ name: V0 }] }]"));
  expect(steps.flatMap((edit) => tidied(edit(withField("i32"))).enums)).toEqual([]);
});

test("a case that fails only as it is stays as it is", () => {
  const first = cases[40]!;
  expect(shrink(first, () => false, true).best).toBe(first);
});

test("a leaf that is mishandled inside any container ends in a list", () => {
  const fails: Oracle = (trial) =>
    placedTypes(trial.api).some(
      ({ type, slot }) => type.kind === "f32" && ["field", "list", "map-value"].includes(slot),
    ) &&
    crossing(trial).some(
      ({ value, direction }) => direction === "to-rust" && value.kind === "float" && value.bits === 0x7f800000n,
    );
  const plain = failing(fails, 4).filter(({ api }) => api.callbacks.length === 0);
  expect(new Set(plain.map((first) => text(shrink(first, fails, true).best)))).toEqual(new Set(["fn fn0(p0: [f32])"]));
});
