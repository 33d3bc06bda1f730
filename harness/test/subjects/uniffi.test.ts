import { describe, expect, test } from "vitest";
import { pack } from "../../src/build/batch.js";
import { whyInexpressible } from "../../src/model/features.js";
import { parseInterface } from "../../src/model/file/read.js";
import { type Interface, type Param, type Signature, emptyInterface } from "../../src/model/interface.js";
import { sliceFor } from "../../src/model/reach.js";
import type { Type } from "../../src/model/type.js";
import { type Value, floatValue } from "../../src/model/value.js";
import { lowerCamel, shoutySnake, snake, upperCamel } from "../../src/subjects/heck-names.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { capabilitiesOf, refusesAsyncPrimary } from "../../src/subjects/uniffi/capabilities.js";
import { defaultLiteral } from "../../src/subjects/uniffi/defaults.js";

const i64 = { kind: "i64" } as const;

function taking(params: readonly Param[], more: Partial<Signature> = {}): Interface {
  return { ...emptyInterface, signatures: [{ name: "f", params, ...more }] };
}

function librarySource(api: Interface): string | undefined {
  const { dialect, source } = resolveSubject("uniffi");
  return dialect.crate(api, source)["src/lib.rs"];
}

describe("releases", () => {
  test.each(["0.29.0", "0.30.0", "0.31.1", "0.32.0", "0.33.0"])(
    "%s pins both the generator and the library",
    (version) => {
      const { dialect, source } = resolveSubject(`uniffi@${version}`);
      expect(JSON.stringify(dialect.install(source))).toContain(version);
      expect(dialect.crate(emptyInterface, source)["Cargo.toml"]).toContain(`"=${version}"`);
    },
  );

  test("an older one is refused, with those that are covered", () => {
    expect(() => resolveSubject("uniffi@0.28.3")).toThrow(/0\.29\.x.*0\.33\.x/);
  });
});

test.each([
  ["HTTPServer", "HttpServer", "httpServer", "http_server"],
  ["utf8Text", "Utf8Text", "utf8Text", "utf8_text"],
  ["A1B", "A1b", "a1b", "a1b"],
  ["V2Point", "V2Point", "v2Point", "v2_point"],
  ["_item__2", "Item2", "item2", "item_2"],
])("%s is cased as heck does it", (name, upper, lower, snaked) => {
  expect([upperCamel(name), lowerCamel(name), snake(name)]).toEqual([upper, lower, snaked]);
  expect(shoutySnake(name)).toBe(snaked.toUpperCase());
});

describe("defaults", () => {
  const least: Value = { kind: "integer", value: -(2n ** 63n) };

  test.each<[Type, Value, string]>([
    [i64, least, "-9223372036854775808"],
    [{ kind: "f64" }, floatValue("f64", 1), "1.0"],
    [{ kind: "string" }, { kind: "string", value: '")]\n' }, '"\\")]\\u{a}"'],
    [{ kind: "optional", inner: i64 }, { kind: "some", value: least }, "Some(-9223372036854775808)"],
    [{ kind: "list", item: i64 }, { kind: "list", items: [] }, "[]"],
  ])("literal %#", (type, value, literal) => {
    expect(defaultLiteral(type, value)).toBe(literal);
    const api = taking([{ name: "type", type, default: value }]);
    expect(whyInexpressible(api, capabilitiesOf(33))).toBeUndefined();
    expect(librarySource(api)).toContain(`#[uniffi::export(default(r#type = ${literal}))]`);
  });

  test("one with no literal is left out, with the reason", () => {
    const api = taking([{ name: "p", type: { kind: "f64" }, default: floatValue("f64", Infinity) }]);
    expect(whyInexpressible(api, capabilitiesOf(33))).toContain("plain literals");
  });
});

test.each([
  [1, "with_foreign", "Arc"],
  [2, "callback_interface", "Box"],
])("a callback of %i methods is exported as %s", (count, kind, pointer) => {
  const methods = Array.from({ length: count }, (_, at) => ({ name: `m${at}`, params: [] }));
  const api = taking([{ name: "p", type: { kind: "callback", name: "Sink" } }]);
  const source = librarySource({ ...api, callbacks: [{ name: "Sink", methods }] });
  expect(source).toContain(`#[uniffi::export(${kind})]`);
  expect(source).toContain(`p: ${pointer}<dyn Sink>`);
});

test("the flat error is declared only where it is thrown", () => {
  expect(librarySource(taking([], { throws: { kind: "any" } }))).toContain("flat_error");
  expect(librarySource(taking([]))).not.toContain("flat_error");
});

test("only a constructor named new cannot be async", () => {
  const named: Signature = { name: "open", params: [], async: true, owner: { object: "Store", role: "constructor" } };
  expect(refusesAsyncPrimary(named)).toBeUndefined();
  expect(refusesAsyncPrimary({ ...named, name: "new" })).toContain("cannot be async");
});

describe("where a type is declared", () => {
  const { dialect, source } = resolveSubject("uniffi");
  const parse = (functions: string) =>
    parseInterface(`format: 1\nrecords: [{ name: Point }]\nfunctions: [${functions}]`, "api.yml");

  test("one in UDL has no attribute, and the crate's build reads the file", () => {
    const files = dialect.crate(parse("{ name: origin, udl: true, return: Point }"), source);
    expect(files["src/probe.udl"]).toMatch(/Point origin\(\);[^]*dictionary Point/);
    expect(files["src/lib.rs"]).not.toContain("#[derive(uniffi");
    expect(files).toHaveProperty(["build.rs"]);
  });

  test("a trait in UDL that both sides implement has the attribute that UniFFI asks for", () => {
    const text = `format: 1
callbacks: [{ name: Watcher, methods: [{ name: seen }] }]
functions: [{ name: watch, udl: true, params: [{ name: by, type: Watcher }] }]`;
    const files = dialect.crate(parseInterface(text, "api.yml"), source);
    expect(files["src/probe.udl"]).toContain("[Trait, WithForeign] interface Watcher");
    expect(files["src/lib.rs"]).toMatch(/#\[uniffi::trait_interface\]\npub trait Watcher/);
  });

  test("one of a dependent function stands in the second crate alone", () => {
    const files = dialect.crate(parse("{ name: origin, module: dependent, return: Point }"), source);
    expect(files["types/src/lib.rs"]).toContain("pub struct Point");
    expect(files["src/lib.rs"]).not.toContain("pub struct Point");
  });

  test("signatures that disagree about it share no build", () => {
    const api = parse("{ name: a, udl: true, return: Point }, { name: b, return: Point }, { name: c, return: Point }");
    const trials = api.signatures.map((each) => ({
      api: sliceFor(api, [each]),
      scenarios: [],
      input: "rust" as const,
    }));
    expect(pack(trials, dialect).map(({ length }) => length)).toEqual([1, 2]);
  });

  test("what UDL cannot say is put down to the subject", () => {
    expect(whyInexpressible(parse('{ name: a, udl: true, return: "set<u8>" }'), dialect.capabilities)).toBe(
      "The subject cannot express it: UDL has no sets or boxes.",
    );
  });
});
