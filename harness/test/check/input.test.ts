import { join } from "node:path";
import { expect, test } from "vitest";
import { type CargoPackage, chosenPackage, featuresFor } from "../../src/commands/check/cargo-metadata.js";
import { inputAt } from "../../src/commands/check/input.js";
import { copySources } from "../../src/commands/check/source-copy.js";
import { limits } from "../../src/model/file/limits.js";
import { snapshot } from "../../src/support/read-files.js";
import { deepestPrinted, parsePrinted } from "../../src/support/rust-debug.js";
import { put, scratch } from "../report/samples.js";

const udl = "// é\nnamespace shop {\n  u32 count();\n};\n";
const saved = (name: string, content: string | Buffer) => inputAt(put(join(scratch(), name), content));

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${udl}`)],
  ["CRLF", Buffer.from(udl.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(udl.replaceAll("\n", "\r"))],
  ["UTF-16LE", Buffer.from(`\ufeff${udl}`, "utf16le")],
  ["UTF-16BE", Buffer.from(udl, "utf16le").swap16()],
])("a UDL file means the same with %s", (_, bytes) => {
  expect(saved("my shop.UDL", bytes)).toMatchObject({ kind: "own", text: udl });
});

test("a UDL file may reach the limits of size and nesting, and not pass them", () => {
  const nested = (depth: number) => `${"sequence<".repeat(depth)}u8${">".repeat(depth)}`;
  expect(saved("a.udl", nested(limits.nesting)).kind).toBe("own");
  expect(() => saved("a.udl", nested(limits.nesting + 1))).toThrow(`nest more than ${limits.nesting} deep`);
  expect(saved("a.udl", " ".repeat(limits.bytes)).kind).toBe("own");
  expect(() => saved("a.udl", " ".repeat(limits.bytes + 1))).toThrow(/a\.udl/);
});

test("a header, a folder with no crate and a missing file are told what is accepted", () => {
  for (const read of [() => saved("api.h", ""), () => inputAt(scratch()), () => inputAt(join(scratch(), "gone.udl"))])
    expect(read).toThrow("check takes a crate's folder or its Cargo.toml, a UDL file, or an interface file");
});

function crate(name: string, dependency: string, features: CargoPackage["features"] = {}): CargoPackage {
  return {
    ...{ name, id: name, version: "1.0.0", manifest_path: `/${name}/Cargo.toml`, features },
    targets: [{ name, kind: ["cdylib"] }],
    dependencies: [{ name: dependency, rename: null, optional: Object.keys(features).length > 0, kind: null }],
  };
}

test("a workspace stands for its one member that uses a generator", () => {
  const members = [crate("core", "serde"), crate("ffi", "uniffi")];
  expect(chosenPackage(members, "/Cargo.toml", undefined)).toMatchObject([{ name: "ffi" }, { name: "uniffi" }]);
  expect(() => chosenPackage(members, "/core/Cargo.toml", undefined)).toThrow("no library that depends on");
  expect(() => chosenPackage([...members, crate("more", "uniffi")], "/Cargo.toml", undefined)).toThrow("ffi and more");
});

test("an optional generator is turned on by the feature that names it", () => {
  expect(featuresFor(crate("a", "uniffi", { std: [], mobile: ["dep:uniffi"] }), "uniffi")).toEqual(["mobile"]);
  expect(featuresFor(crate("a", "uniffi"), "uniffi")).toEqual([]);
});

test("Rust's debug output is read with its escapes, and refused when it is cut or too deep", () => {
  const { name, fields } = parsePrinted(String.raw`Item { doc: Some("a \"}\" \\n \u{1f600}"), at: [-1.5, None,], }`);
  expect(name).toBe("Item");
  expect(fields.get("doc")!.items[0]!.text).toBe('a "}" \\n 😀');
  expect(fields.get("at")!.items.map((each) => each.name)).toEqual(["-1.5", "None"]);
  expect(() => parsePrinted("Item { at: [1,")).toThrow("cannot be read");
  expect(() => parsePrinted("[".repeat(deepestPrinted + 2))).toThrow("nests more than");
});

test("a copy holds the crates that a path reaches, and no build folder", async () => {
  const [root, into] = [scratch(), scratch()];
  put(join(root, "app/Cargo.toml"), '[workspace]\nmembers = ["ffi"]');
  put(join(root, "app/ffi/Cargo.toml"), '\ufeff[dependencies]\r\ncore = { path = "../../core" }\r\n');
  put(join(root, "app/target/CACHEDIR.TAG"), "");
  put(join(root, "core/Cargo.toml"), '[dev-dependencies]\nffi.path = "../app/ffi"');
  put(join(root, "other/Cargo.toml"), "");
  await copySources(join(root, "app/ffi"), into);
  expect(Object.keys(await snapshot(join(into, root))).sort()).toEqual([
    "app/Cargo.toml",
    "app/ffi/Cargo.toml",
    "core/Cargo.toml",
  ]);
});
