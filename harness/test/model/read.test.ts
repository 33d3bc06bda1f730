import { describe, expect, test } from "vitest";
import { parseInterface } from "../../src/model/file/read.js";
import { interfaceFormats } from "../../src/subjects/interface-file.js";
import { read, refusal } from "./scratch.js";

const samples = {
  yml: "format: 1\ndoc: |-\n  é\n  😀\nfunctions:\n  - name: f\n    params: [{ name: p, type: u64, default: 18446744073709551615 }]\n",
  json: '{ "format": 1, "doc": "é\\n😀",\n"functions": [{ "name": "f", "params": [{ "name": "p", "type": "u64", "default": 18446744073709551615 }] }] }',
  toml: 'format = 1\ndoc = """é\n😀"""\n[[functions]]\nname = "f"\nparams = [{ name = "p", type = "u64", default = 18446744073709551615 }]\n',
};
const forms: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "marked UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "marked UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

describe.each(Object.entries(samples))("a .%s file", (extension, text) => {
  test.each(Object.entries(forms))("means the same with %s", async (_, encode) => {
    const { api } = await read({ [`my folder/my file.${extension.toUpperCase()}`]: encode(text) });
    expect(api.doc).toBe("é\n😀");
    expect(api.signatures).toEqual([
      {
        name: "f",
        params: [{ name: "p", type: { kind: "u64" }, default: { kind: "integer", value: 2n ** 64n - 1n } }],
      },
    ]);
  });
});

test("bytes of another encoding are refused, not guessed", async () => {
  expect(await refusal({ "a.yml": Buffer.from("format: 1\n\ndoc: café\n", "latin1") })).toBe(
    "a.yml:3: these bytes are not valid UTF-8. Save the file as UTF-8.",
  );
  expect(await refusal({ "a.yml": Buffer.from("format: 1\ndoc: \ud800x", "utf16le") })).toContain(
    "a.yml:2: these bytes are not valid UTF-16LE",
  );
  expect(await refusal({ "a.yml": Buffer.from("fffe000066000000", "hex") })).toContain("UTF-32");
});

describe("YAML", () => {
  test.each(["null", "no", "on", "true", "False", "__proto__", "constructor", "_"])(
    "keeps the name %s as text",
    (name) => {
      const api = parseInterface(
        `format: 1\nrecords: [{ name: ${name} }]\nfunctions: [{ name: ${name}, params: [{ name: ${name}, type: ${name} }] }]`,
        "a",
      );
      expect(api.signatures).toEqual([{ name, params: [{ name, type: { kind: "record", name } }] }]);
    },
  );

  test.each(["123", "1.10", "0x10", "true", "no", "2024-01-01"])("keeps the doc %s as it is spelt", (doc) => {
    expect(parseInterface(`format: 1\ndoc: ${doc}`, "a").doc).toBe(doc);
  });

  test("has aliases, merges, nulls and old booleans", () => {
    const api = parseInterface(
      "version: 0.13.0\nfunctions:\n- &f { name: f, async: yes, doc: null, return: ~, params: }\n- { <<: *f, name: g }",
      "a",
      interfaceFormats,
    );
    expect(api.signatures).toEqual(["f", "g"].map((name) => ({ name, params: [], async: true })));
  });
});

test("a subject's own rules are not the file's", () => {
  const api = parseInterface(
    'format: 1\ninterfaces: [{ name: O, constructors: [{ name: fn, async: true }] }]\nfunctions: [{ name: O, return: "iter<{f32:O}>", async: true }]',
    "a",
  );
  expect(api.signatures.map(({ name }) => name)).toEqual(["fn", "O"]);
});

test("a WeaveFFI file may have its own usize", () => {
  const api = parseInterface(
    'version: "0.13.0"\nrecords: [{ name: usize }]\nfunctions: [{ name: f, return: usize }]',
    "a",
    interfaceFormats,
  );
  expect(api.signatures[0]?.returns).toEqual({ kind: "record", name: "usize" });
});

test("a custom type that nothing uses is listed", async () => {
  const { skipped } = await read({ "a.yml": "format: 1\ncustoms: [{ name: Id, repr: u8 }]" });
  expect(skipped).toEqual([{ declaration: "Id", reason: "nothing uses this custom type" }]);
});

describe("imports", () => {
  test("are relative to their file, and a diamond is read once", async () => {
    const { api } = await read({
      "a.yml": "format: 1\ndoc: root\nimports: [sub dir/b.json, c.toml]\nfunctions: [{ name: a, return: D }]",
      "sub dir/b.json": '{ "version": "0.13.0", "doc": "b", "imports": ["../d.yml"], "functions": [{ "name": "b" }] }',
      "c.toml": 'format = 1\nimports = ["d.yml"]\nfunctions = [{ name = "c" }]',
      "d.yml": "format: 1\nrecords: [{ name: D }]\nfunctions: [{ name: d }]",
    });
    expect(api.doc).toBe("root");
    expect(api.signatures.map(({ name }) => name)).toEqual(["a", "b", "d", "c"]);
  });

  test.each([
    ["imports: [a.yml]", "b.yml:2: a.yml: the imports form a cycle (a.yml -> b.yml -> a.yml)"],
    ["imports: [c.yml]", "b.yml:2: c.yml: there is no such file"],
    ["functions: [{ name: f }]", 'b.yml:2: the function "f" is already declared at a.yml:3'],
  ])("name the file at fault: %s", async (body, expected) => {
    const files = { "a.yml": "format: 1\nimports: [b.yml]\nfunctions: [{ name: f }]", "b.yml": `format: 1\n${body}` };
    expect(await refusal(files)).toContain(expected);
  });
});
