import { expect, test } from "vitest";
import { alignedNames } from "../../src/build/spelling/align.js";
import { Markers } from "../../src/build/spelling/markers.js";
import { Spellings } from "../../src/build/spelling/spellings.js";
import type { Consumer } from "../../src/languages/consumer.js";
import { planFor } from "../../src/languages/plan.js";
import { type Interface, emptyInterface, keyOf } from "../../src/model/interface.js";
import { lowerCamel } from "../../src/subjects/heck-names.js";

/** A consumer whose style knows the case of a function, and no escape. */
const consumer = {
  emit: ({ api }) => ({
    main: api.signatures.map((each) => `"${keyOf(each)}": api.${lowerCamel(each.name)}`).join("; "),
  }),
} as Consumer;

const having = (...names: string[]): Interface => ({
  ...emptyInterface,
  signatures: names.map((name) => ({ name, params: [] })),
});

/** The consumer for these functions, where `write` is the generator. */
function consumerOf(names: string[], write: (name: string) => string, language = consumer) {
  const api = having(...names);
  const markers = new Markers(
    names.map((name) => ({
      api: having(name),
      scenarios: [],
      input: "rust",
      awkward: { position: "function", words: [name] },
    })),
  );
  const output = ({ signatures }: Interface) => ["def close(self):", ...signatures.map(({ name }) => write(name))];
  const spellings = Spellings.of(output(api), output(markers.marked(api)), markers, language);
  const { files, unspelt } = spellings.consumerFiles(language, planFor(api, new Set(names), new Map()), markers);
  return [files["main"], unspelt.size];
}

const declaring = (spelt: Record<string, string>) => (name: string) =>
  `def ${spelt[name] ?? lowerCamel(name)}(self):\n  # Calls ${name}.\n  return call("${name}")`;

test("a name is called as the generator escaped, recased or extended it, and keeps its key", () => {
  const spelt = { import: "import_", parseURL: "parseURL", from: "fromValue" };
  expect(consumerOf(Object.keys(spelt), declaring(spelt))).toEqual([
    '"import": api.import_; "parseURL": api.parseURL; "from": api.fromValue',
    0,
  ]);
});

test("a name that gives way to a generated member is not taken for that member", () => {
  expect(consumerOf(["close"], declaring({ close: "close_" }))).toEqual(['"close": api.close_', 0]);
});

test("the language's escape is used where the output has it", () => {
  const kotlin = { ...consumer, escaped: (name: string) => `\`${name}\`` };
  expect(consumerOf(["in", "out"], declaring({ in: "`in`" }), kotlin)).toEqual(['"in": api.`in`; "out": api.out', 0]);
});

test("a name that only a comment has in backticks is not escaped", () => {
  const swift = { ...consumer, escaped: (name: string) => `\`${name}\`` };
  const write = (name: string) => `/// Calls \`${name}\`.\nfunc ${lowerCamel(name)}()`;
  expect(consumerOf(["out"], write, swift)).toEqual(['"out": api.out', 0]);
});

test.for<[string, (name: string) => string]>([
  ["is unlike its word", declaring({ type: "kind" })],
  [
    "has two spellings",
    (name) => `let ${name === "type" ? "type_ = type" : `${lowerCamel(name)} = ${lowerCamel(name)}`}`,
  ],
])("a name that %s is not guessed, and the others are still called", ([, write]) => {
  expect(consumerOf(["type", "list"], write)).toEqual(['"list": api.list', 1]);
});

test("a marker keeps the ending that a generator replaces in an error's name", () => {
  const errors = [{ name: "ModelError", codes: [] }];
  const api = { ...emptyInterface, errors };
  const markers = new Markers([
    { api, scenarios: [], input: "rust", awkward: { position: "type", words: ["ModelError"] } },
  ]);
  const output = ({ errors: [error] }: Interface) => [`class ${error!.name.replace(/Error$/, "Exception")}`];
  expect([...alignedNames(output(api), output(markers.marked(api)), markers).values()]).toEqual(["ModelException"]);
});
