import { expect, test } from "vitest";
import { drawNameTrials } from "../../src/draw/names.js";
import { drawTrials } from "../../src/draw/trials.js";
import { whyInvalid } from "../../src/draw/valid.js";
import { declaredFeatures, whyInexpressible } from "../../src/model/features.js";
import { describeInterface } from "../../src/model/file/print.js";
import { parseInterface } from "../../src/model/file/read.js";
import { interfaceText } from "../../src/model/file/write.js";
import type { Trial } from "../../src/model/trial.js";
import { isValid, reshaped } from "../../src/shrink/candidates.js";
import { shapeEdits } from "../../src/shrink/shape-edits.js";
import { compareSizes, sizeOf } from "../../src/shrink/size.js";
import { traitsOf } from "../../src/shrink/traits.js";
import { capabilities } from "../../src/subjects/cbindgen/capabilities.js";
import { capabilitiesOf } from "../../src/subjects/uniffi/capabilities.js";

const trials = drawTrials({ capabilities, seed: 2, first: 0, count: 150, values: 1 });

/** Takes the smallest candidate that keeps the trait, until there is none. */
function shrunk(trial: Trial, trait: string): Trial {
  const { leaps, steps } = shapeEdits(trial.api);
  const [best] = [...leaps, ...steps]
    .flatMap((edit) => reshaped(trial, edit, (api) => whyInexpressible(api, capabilities) === undefined))
    .filter((each) => isValid(each) && traitsOf(each).has(trait) && compareSizes(sizeOf(each), sizeOf(trial)) < 0)
    .sort((a, b) => compareSizes(sizeOf(a), sizeOf(b)));
  return best ? shrunk(best, trait) : trial;
}

test("drawn layouts are valid, and come back from an interface file as they were", () => {
  for (const trial of trials) {
    expect(whyInvalid(trial)).toBeUndefined();
    expect(parseInterface(interfaceText(trial.api), "drawn.yml")).toEqual(trial.api);
  }
});

test("a record meets the last free register", () => {
  const callables = trials.flatMap(({ api }) => [...api.signatures, ...api.callbacks.flatMap((each) => each.methods)]);
  const integersBefore = callables.map(({ params }) => {
    const kinds = params.map(({ type }) => type.kind);
    return kinds.slice(0, Math.max(0, kinds.indexOf("record"))).filter((kind) => /^([iu]\d|bool)/.test(kind)).length;
  });
  expect(integersBefore).toEqual(expect.arrayContaining([3, 5, 6, 7]));
});

test.for([
  ["packed-records", /^packed record \w+ \{ x\d: i32 \}$/],
  ["aligned-records", /^record \w+ align\(16\) \{ x\d: i32 \}$/],
  ["generics", /^generic record \w+ \{ x\d: i32 \}$/],
  ["enum-widths", /^enum \w+ tag\(u8\) \{ V\d \}$/],
  ["compact-enums", /^compact enum \w+ tag\(u8\) \{ V\d \{ x\d: i32 \} \}$/],
  ["unions", /^union enum \w+ \{ V\d \{ x\d: i32 \} \}$/],
  ["array in field", /^record \w+ \{ x\d: \[i32; 1\] \}$/],
  ["constants", /^fn \w+\(p\d+: \w+ = const \S+\)$/],
] as const)("%s shrinks to one plain declaration, which other subjects refuse", ([trait, smallest]) => {
  const { api } = shrunk(
    trials.find((trial) => traitsOf(trial).has(trait))!,
    trait,
  );
  expect(describeInterface(api).at(-1)).toMatch(smallest);
  expect(whyInexpressible(api, capabilitiesOf(33))).toBeDefined();
});

test("a parameter named _ is drawn once and twice, and is not called", () => {
  const options = { capabilities, seed: 1, first: 0, count: 3, values: 2, reserved: [], harvested: [] };
  const [once, twice] = drawNameTrials({ ...options, inputs: ["rust"] });
  expect(once).toMatchObject({ scenarios: [], input: "rust", awkward: { words: ["_"] } });
  expect(declaredFeatures(twice!.api)).toContain("unnamed-parameters");
});

const x = "fields: [{ name: x, type: u8 }]";

test.for([
  [`records: [{ name: A, packed: true, align: 8, ${x} }]`, "is both packed and aligned"],
  [
    `records: [{ name: A, align: 8, ${x} }, { name: B, packed: true, fields: [{ name: a, type: "[A; 2]" }] }]`,
    "holds the aligned record A",
  ],
  ["records: [{ name: A, generic: true }]", "has no field for its parameter"],
  ['records: [{ name: A, fields: [{ name: a, type: "[A; 1]" }] }]', "contains itself by value"],
  ['records: [{ name: A, fields: [{ name: a, type: "[u8; 0]" }] }]', "an array holds from 1 to 4096 items"],
  ['records: [{ name: A, fields: [{ name: a, type: "[[u8; 100]; 100]" }] }]', "an array holds from 1 to 4096 items"],
  ['records: [{ name: A, fields: [{ name: a, type: "[u8; n]" }] }]', "is not a type"],
  ["enums: [{ name: A, tag: u8, variants: [{ name: B, value: 256 }] }]", "does not fit u8"],
  ["enums: [{ name: A, layout: union, variants: [{ name: B }] }]", "no variant with fields"],
  [`enums: [{ name: A, layout: compact, variants: [{ name: B, ${x} }] }]`, "has no tag"],
  ["functions: [{ name: f, params: [{ name: a, type: u8, constant: true }] }]", "a constant needs a value"],
] as const)("%s is refused", ([text, cause]) => {
  expect(() => parseInterface(`format: 1\n${text}\n`, "bad.yml")).toThrow(cause);
});
