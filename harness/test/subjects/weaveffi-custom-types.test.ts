import { expect, test } from "vitest";
import type { Batch } from "../../src/build/batch.js";
import { attempt } from "../../src/checks/attempt.js";
import type { LanguageName } from "../../src/languages/consumer.js";
import { type Cause, type Proof, proofsOf } from "../../src/model/cause.js";
import type { Mend } from "../../src/model/mend.js";
import { scalarKinds } from "../../src/model/type.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { customScalarInContainer } from "../../src/subjects/weaveffi/causes/custom-scalar-in-container.js";
import { customStringToCallback } from "../../src/subjects/weaveffi/causes/custom-string-to-callback.js";
import { aimAt, batchOf, fitted, openTestbed } from "../build/testbed.js";
import { shareExecutor } from "../lanes/support.js";

const executor = await shareExecutor();
const subject = resolveSubject("weaveffi");

const proofOf = (cause: Cause) => proofsOf(cause)[0] as Extract<Proof, { kind: "mend" }>;
const mendOf = (cause: Cause): Mend => ({ cause: cause.id, edits: proofOf(cause).edits });

/** Each gives a function that has the type at that place, and what else it declares. */
const places = {
  param: (type: string) => ({ function: { params: [{ name: "p", type }] } }),
  borrowed: (type: string) => ({ function: { params: [{ name: "p", type, borrowed: true }] } }),
  result: (type: string) => ({ function: { return: type } }),
  async: (type: string) => ({ function: { async: true, params: [{ name: "p", type }], return: type } }),
  item: (type: string) => ({ function: { return: `iter<${type}>` } }),
  given: (type: string, name: string) => ({
    function: { params: [{ name: "p", type: name }] },
    callback: { name, methods: [{ name: "m", params: [{ name: "p", type }] }] },
  }),
  answered: (type: string, name: string) => ({
    function: { params: [{ name: "p", type: name }] },
    callback: { name, methods: [{ name: "m", return: type }] },
  }),
  field: (type: string, name: string) => ({
    function: { params: [{ name: "p", type: name }], return: name },
    record: { name, fields: [{ name: "f", type }] },
  }),
  error: (type: string, name: string) => ({
    function: { throws: name },
    error: { name, codes: [{ name: `${name}Code`, code: 1, message: "no", fields: [{ name: "f", type }] }] },
  }),
};
type Shape = readonly [place: keyof typeof places, type: string];

/** A custom type is named for what it crosses as: `Ai32`. */
function batchWith(shapes: readonly Shape[]): Batch {
  const parts: Partial<Record<"function" | "callback" | "record" | "error", object>>[] = shapes.map(
    ([place, type], at) => places[place](type, `Holder${at}x`),
  );
  const document = {
    format: 1,
    customs: [...scalarKinds, "string"]
      .map((repr) => ({ name: `A${repr}`, repr }))
      .filter(({ name }) => shapes.some(([, type]) => type.includes(name))),
    records: parts.flatMap((part) => part.record ?? []),
    errors: parts.flatMap((part) => part.error ?? []),
    callbacks: parts.flatMap((part) => part.callback ?? []),
    functions: parts.map((part, at) => ({ name: `call${at}x`, ...part.function })),
  };
  return batchOf(JSON.stringify(document), subject, 12);
}

const everywhere = (...types: string[]): Shape[] =>
  types.flatMap((type) => Object.keys(places).map((place) => [place, type] as Shape));

const shapes: Shape[] = [
  ...everywhere("[Ai32]", "[Au8]", "Ai16?", "[Abool]", "Abool?", "Astring"),
  ...scalarKinds.flatMap((kind): Shape[] => [
    ["async", `[A${kind}]`],
    ["given", `A${kind}?`],
  ]),
  ...["Au8", "Astring?", "[Astring]", "[Ai32]?", "[Ai32?]", "[[Au8]]", "[Au8]?", "{string:Af64}"].flatMap(
    (type): Shape[] => [
      ["param", type],
      ["item", type],
      ["given", type],
    ],
  ),
].filter(([place, type]) => place !== "borrowed" || type.startsWith("[")) as Shape[];
const batch = batchWith(shapes);
const causes = [customScalarInContainer, customStringToCallback];

test.for(["python", "c"] as const)("with both mends every shape passes in %s", async (language, context) => {
  const testbed = await openTestbed(context, executor, subject, language);
  const { stopped, faults, calls } = await attempt(
    testbed,
    fitted(batch, testbed),
    aimAt(["value", "ownership"], ...causes.map(mendOf)),
  );
  expect(stopped).toBeUndefined();
  expect(faults.map(({ member = 0, title }) => [shapes[member], title])).toEqual([]);
  expect(calls.filter((count) => count > 0)).toHaveLength(shapes.length);
});

const isOfBytes = ([, type]: Shape): boolean => type.includes("[Au8]");

test.for(causes)("with the other mend alone, just the shapes with the trigger of $id fail", async (cause, context) => {
  const testbed = await openTestbed(context, executor, subject, "c");
  const loading = shapes.filter((shape) => !isOfBytes(shape));
  const members = batchWith(loading);
  const others = causes.filter((each) => each !== cause).map(mendOf);
  const { stopped, faults } = await attempt(testbed, members, { ...aimAt(["value"], ...others), maxDeaths: 1000 });
  expect(stopped).toBeUndefined();
  const failed = loading.filter((_, at) => faults.some(({ member }) => member === at));
  expect(failed).toEqual(loading.filter((_, at) => proofOf(cause).trigger.isIn(members[at]!.trial, "c")));
});

test.for<Shape>([
  ["param", "[Au8]"],
  ["item", "[[Au8]]"],
  ["field", "[Au8]"],
  ["error", "[Au8]"],
])("unmended, %s %s has a consumer that builds, and bindings that do not load", async (shape, context) => {
  const testbed = await openTestbed(context, executor, subject, "c");
  const members = batchWith([shape]);
  const { stopped } = await attempt(testbed, members, aimAt(["value"]));
  expect(stopped).toMatchObject({ blame: "subject", stage: "load" });
  expect(proofOf(customScalarInContainer).trigger.isIn(members[0]!.trial, "c")).toBe(true);
});

test.for(Object.keys(subject.dialect.lanes) as LanguageName[])(
  "a list of a custom u8 is bytes to the consumer in %s",
  async (language, context) => {
    const testbed = await openTestbed(context, executor, subject, language);
    const members = batchWith([...everywhere("[Au8]"), ["item", "Au8"], ["async", "[[Au8]?]"]]);
    const { stopped, faults } = await attempt(
      testbed,
      fitted(members, testbed),
      aimAt(["value"], mendOf(customScalarInContainer)),
    );
    // Several lanes have a catalogued fault in the messages of errors.
    expect([stopped, faults.filter(({ detail }) => !/^At +the message/.test(detail))]).toEqual([undefined, []]);
  },
);
