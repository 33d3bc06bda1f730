import { expect, test } from "vitest";
import { drawTrials } from "../../src/draw/trials.js";
import { whyInvalid } from "../../src/draw/valid.js";
import { parseInterface } from "../../src/model/file/read.js";
import type { Trial } from "../../src/model/trial.js";
import { reshaped } from "../../src/shrink/candidates.js";
import { shapeEdits } from "../../src/shrink/shape-edits.js";
import { resolveSubject } from "../../src/subjects/resolve.js";

const boxed = '{ name: Deeper, fields: [{ name: inner, type: "box<Chain>" }] }';
const taking = (type: string, variants: string) =>
  parseInterface(
    `format: 1\nenums: [{ name: Chain, variants: [${variants}] }]\nfunctions: [{ name: f, params: [{ name: a, type: "${type}" }] }]`,
    "test",
  );
const call = {
  signature: 0,
  args: [{ kind: "bool", value: true }],
  invocations: [],
  reply: { kind: "return" },
} as const;
const trial: Trial = {
  api: taking("bool", "{ name: End }"),
  input: "rust",
  scenarios: [{ steps: [{ kind: "call", call }], ending: "release" }],
};
const verdictsFor = (type: string, variants: string) =>
  reshaped(
    trial,
    () => taking(type, variants),
    () => true,
  ).map((each) => whyInvalid(each) ?? "valid");

test("a new value of an enum ends, though its first variant holds the enum", () => {
  expect(verdictsFor("Chain", `${boxed}, { name: End }`)).toEqual(["valid"]);
});

test("a type with no finite value is left out of a container, and is no candidate by itself", () => {
  expect(verdictsFor("[Chain]", boxed)).toEqual(["valid"]);
  expect(verdictsFor("Chain", boxed)).toEqual([]);
});

test("every edit of a drawn shape with a box can take its scenarios along", () => {
  const { capabilities } = resolveSubject("uniffi").dialect;
  const withBoxes = drawTrials({ capabilities, seed: 5, first: 0, count: 300, values: 1 }).filter(({ api }) =>
    JSON.stringify(api.enums).includes('"boxed"'),
  );
  const candidates = withBoxes.flatMap((each) =>
    shapeEdits(each.api).steps.flatMap((edit) => reshaped(each, edit, () => true, 1)),
  );
  expect(candidates.length).toBeGreaterThan(withBoxes.length);
});
