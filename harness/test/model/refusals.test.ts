import { describe, expect, test } from "vitest";
import { limits } from "../../src/model/file/limits.js";
import { parseInterface } from "../../src/model/file/read.js";
import { read, refusal } from "./scratch.js";

const lines = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join("\n");
const param = (rest: string): string => `functions:\n  - name: f\n    params:\n      - { name: p, ${rest} }`;
const listener = "callbacks: [{ name: Ear, methods: [] }]\n";

describe("a bad file is refused with its line and cause", () => {
  test.each([
    ["functions:\n  - name: f\n    returns: i32", '4: unknown key "returns". Did you mean "return"?'],
    ["functions:\n  - nmae: f", '3: unknown key "nmae". Did you mean "name"?'],
    ["functions:\n  - name: f\n    __proto__: { async: true }", '4: unknown key "__proto__". The keys here are name,'],
    ["constructor: 1", '2: unknown key "constructor"'],
    ["functions:\n  - return: i32", '3: the key "name" is missing'],
    ["functions:\n  - name: f\n    return: [i32]", '4: "return" is a list, but must be text. Put it in quotes'],
    ["functions:\n  - name: f\n    return: strng", '4: unknown type "strng". Did you mean "string"?'],
    ["functions:\n  - name: f\n    return: constructor", '4: unknown type "constructor"'],
    ['functions:\n  - name: f\n    return: "{i32}"', '4: "{i32}" is not a type'],
    ["functions:\n  - name: f\n    throws: Oops", '4: unknown error domain "Oops"'],
    ["functions:\n  - name: f\n    name: g", '4: the key "name" is already given on line 3'],
    ["functions:\n  - name: f\n  - name: f", '4: the function "f" is already declared at a.yml:3'],
    ["functions:\n  - name: 1st", '3: "1st" is not an identifier'],
    ['functions:\n  - name: "f(); rm"', '3: "f(); rm" is not an identifier'],
    ['functions:\n  - name: "f\\n"', '3: "f\\n" is not an identifier'],
    ["functions:\n  - name: f\n    cancellable: true", "4: only an async function can be cancelled"],
    ["functions:\n  - name: f\n   return: i32", "4: this is not valid YAML"],
    ["functions: *all", '2: the alias "all" has no finished anchor'],
    ["functions: &all [*all]", '2: the alias "all" has no finished anchor'],
    ["---\nfunctions: []", "2: a second YAML document starts here"],
    [
      "records: [{ name: A }]\nenums: [{ name: A, variants: [{ name: V }] }]",
      '3: the type "A" is already declared at a.yml:2',
    ],
    [
      'records:\n  - { name: A, fields: [{ name: b, type: B }] }\n  - { name: B, fields: [{ name: a, type: "A?" }] }',
      '3: "A" contains itself by value (A -> B -> A)',
    ],
    [
      "enums:\n  - name: E\n    variants:\n      - { name: A }\n      - { name: B, value: 0 }",
      '6: the value 0 already belongs to "A"',
    ],
    ["enums: [{ name: E, variants: [] }]", '2: the enum "E" has no variants'],
    ['customs: [{ name: C, repr: "[C]" }]', '2: the custom type "C" contains itself'],
    ["interfaces: [{ name: O, align: 24 }]", "2: the alignment 24 is not a power of two"],
    ["interfaces: [{ name: O, constructors: [{ name: new, return: O }] }]", "2: a constructor returns its object"],
    ["callbacks: [{ name: C, methods: [{ name: m, udl: true }] }]", `2: "udl" is not for a callback's method`],
    ["functions: [{ name: f, implements: Eq }]", "2: only a method stands for a trait"],
    [
      "records: [{ name: R, methods: [{ name: m, implements: Eq, return: i32 }] }]",
      "2: Eq decides the method's signature",
    ],
    [
      "records: [{ name: R, methods: [{ name: m, implements: Ord }, { name: n, implements: Ord }] }]",
      "2: another method stands for Ord",
    ],
    ["options: { prefix: [a] }", '2: "prefix" is a list'],
    ["order: [g]", '2: "order" names no signature with "g"'],
    [param('type: "iter<i32>"'), "5: an iterator can only be the whole result"],
    ['functions: [{ name: f, return: "iter<i32>?" }]', "2: an iterator can only be the whole result"],
    [`${listener}functions: [{ name: f, return: "[Ear]" }]`, '3: "Ear" would carry a callback out of Rust'],
    [
      `${listener}records: [{ name: R, fields: [{ name: e, type: Ear }] }]\nfunctions: [{ name: f, return: R }]`,
      '4: "R" would carry a callback out of Rust',
    ],
    [
      param("type: u8, default: 256"),
      "5: in the default, 256 is not a value of u8. Write a whole number from 0 to 255",
    ],
    [param("type: u64, default: 1.8e19"), "5: in the default, 18000000000000000000 is not a value of u64"],
    [param("type: f32, default: 1e39"), "5: in the default, 1e+39 is not a value of f32"],
    [param("type: string, default: 1.10"), "5: in the default, 1.1 is not a value of string. Put it in quotes"],
    [`${param("type: u8, default: 1")}\n      - { name: q, type: u8 }`, '6: "q" follows a parameter with a default'],
  ])("%j", async (body, expected) => {
    expect(await refusal({ "a.yml": `format: 1\n${body}\n` })).toContain(`a.yml:${expected}`);
  });

  test.each([
    ["a.yml", "format: 2\nnovelty: 1", "a.yml:1: the file is in format 2, and this bindcheck reads format 1. Upgrade"],
    ["a.yml", 'version: "0.14.0"\nmodules: []', 'a.yml:1: "version" is the text "0.14.0", but bindcheck reads'],
    ["a.yml", "functions: []", "a.yml:1: the file does not say its format"],
    ["a.yml", "# nothing\n", "a.yml:1: the file is empty"],
    ["a.json", "", "a.json:1: the file is empty"],
    ["a.toml", "", "a.toml:1: the file is empty"],
    ["a.yml", "- 1", "a.yml:1: the file holds a list, not an interface"],
    ["a.yml", "```yaml\nformat: 1\n```", "The line has a Markdown fence"],
    ["a.toml", "format\u00a0= 1", "The line has a no-break space"],
    ["a.json", "{ \u201cformat\u201d: 1 }", "The line has curly quotes"],
    ["a.json", '{ "format": 1, "functions": [{ "name": null }] }', 'a.json:1: "name" is empty. Give it a value'],
    ["a.udl", "namespace a {};", "a.udl: the name does not tell the file's syntax"],
    ["a.json", '{\n"format": 1,\n"format": 1}', 'a.json:3: the key "format" is already given on line 2'],
    ["a.json", '{\n"format": 1\n"doc": ""}', "a.json:3: this is not valid JSON: comma expected"],
    ["a.json", '{"format": 1,\n"doc": 123}', 'a.json:2: "doc" is 123, but must be text'],
    ["a.toml", "format = 1\nformat = 1", "a.toml:2: this is not valid TOML"],
    [
      "a.toml",
      'format = 1\ndoc = """\n[[functions]]\n\\""""\n[[functions]]\nname = "f" # [x]\n[[functions]]\nname = "g"\n[[functions.params]]\nname = "p"\ntype = "i3"',
      'a.toml:11: unknown type "i3"',
    ],
    [
      "a.toml",
      'format = 1\n[[functions]]\nname = "f"\nparams = [\n{ name = "p", type = "f32", default = 1.5 },\n{ name = "q", tpye = "u8" },\n]',
      'a.toml:6: unknown key "tpye"',
    ],
  ])("%s with %j", async (name, content, expected) => {
    expect(await refusal({ [name]: content })).toContain(expected);
  });

  test("a missing file and a folder", async () => {
    expect(await refusal({}, "a.yml")).toBe("a.yml: there is no such file. Check the path.");
    expect(await refusal({ "a.yml/b": "" }, "a.yml")).toBe("a.yml: this is a folder. Name an interface file.");
  });

  test("imports in text that has no folder", () => {
    expect(() => parseInterface("format: 1\nimports: [a.yml]", "finding")).toThrow(
      "finding:2: this text has no folder",
    );
  });
});

describe("limits", () => {
  const chain = (count: number, fields: (next: string) => string): string =>
    `format: 1\nrecords:\n${lines(count, (at) => `- { name: R${at}, fields: [${fields(`R${at + 1}`)}] }`)}\n- { name: R${count} }`;
  const functions = Array.from({ length: limits.declarations + 1 }, (_, at) => ({ name: `f${at}` }));

  test.each([
    ["size", "a.yml", "#".repeat(limits.bytes + 1), "larger than 4 MiB"],
    ["flow nesting", "a.yml", "[".repeat(1e6), "nests more than 64"],
    ["block nesting", "a.yml", "- ".repeat(1e6), "nests more than 64"],
    ["JSON nesting", "a.json", "[".repeat(1e6), "nests more than 64"],
    ["TOML nesting", "a.toml", `a = ${"[".repeat(1e6)}`, "nests more than 64"],
    ["TOML keys", "a.toml", `${"a.".repeat(1000)}a = 1`, "nests more than 64"],
    ["list types", "a.yml", `format: 1\n${param(`type: "${"[".repeat(1e5)}"`)}`, "nests more than 64"],
    ["optional types", "a.yml", `format: 1\n${param(`type: "u8${"?".repeat(1e5)}"`)}`, "nests more than 64"],
    [
      "aliases",
      "a.yml",
      `a0: &a0 [x]\n${lines(30, (at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`)}`,
      "more than 500000 values",
    ],
    ["aliased text", "a.yml", `a: &a ${"x".repeat(1e5)}\nb: [${"*a,".repeat(100)}]`, "more than 8388608 characters"],
    [
      "custom types",
      "a.yml",
      `format: 1\ncustoms:\n- { name: C0, repr: u8 }\n${lines(40, (at) => `- { name: C${at + 1}, repr: "{C${at}:C${at}}" }`)}`,
      "more than 1000 parts",
    ],
    ["declarations", "a.json", JSON.stringify({ format: 1, functions }), "more than 10000 declarations"],
    ["chains", "a.yml", chain(300, (next) => `{ name: a, type: "[${next}]" }`), "chain of more than 200"],
    [
      "fields by value",
      "a.yml",
      chain(40, (next) => `{ name: a, type: ${next} }, { name: b, type: ${next} }`),
      "more than 100000 fields",
    ],
  ])("%s", async (_, name, content, expected) => {
    expect(await refusal({ [name]: content })).toContain(expected);
  });

  test("files", async () => {
    const files = Array.from(
      { length: limits.files + 1 },
      (_, at) => [`${at}.yml`, `format: 1\nimports: [${at + 1}.yml]`] as const,
    );
    expect(await refusal(Object.fromEntries(files))).toContain("more than 256 files");
  });

  test("a file at the limit is read", async () => {
    const { api } = await read({ "a.json": JSON.stringify({ format: 1, functions: functions.slice(1) }) });
    expect(api.signatures).toHaveLength(limits.declarations);
  });
});
