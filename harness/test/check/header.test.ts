import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type TestContext, expect, test } from "vitest";
import { declaring, headersBelow, staleLines, statementsOf } from "../../src/commands/check/kept-header.js";
import { ToolchainMissing, check, exitCodeOf } from "../../src/index.js";
import { judgedIn } from "../../src/report/declarations.js";
import { bindcheck } from "../cli/in-process.js";
import { skipMissing } from "../lanes/support.js";
import { put, scratch } from "../report/samples.js";

const source = `
#[repr(C)] pub struct Point { pub x: i32, pub y: Coordinate }
pub type Coordinate = i64;
pub struct Canvas(Vec<Point>);
#[no_mangle] pub extern "C" fn canvas_add(_canvas: &mut Canvas, _point: Point) -> usize { std::process::abort() }
#[no_mangle] pub extern "C" fn version() -> u32 { std::process::abort() }
#[cfg(feature = "extra")] #[no_mangle] pub extern "C" fn extra() {}
`;

const header = `#include <stdint.h>
typedef struct Canvas Canvas; typedef int64_t Coordinate;
// Saved by hand, in another order.
uint32_t version( void );
typedef struct Point { int32_t x; Coordinate y; } Point;
uintptr_t canvas_add(struct Canvas* _canvas, struct Point _point);
#if defined(EXTRA)
void extra(void);
#endif
`;

function crate(files: Record<string, string | Buffer>): string {
  const all = {
    "Cargo.toml": '[package]\nname = "draw-c"\nversion = "0.1.0"\nedition = "2021"\n[features]\nextra = []\n',
    "cbindgen.toml": 'language = "C"\n[defines]\n"feature = extra" = "EXTRA"\n',
    "src/lib.rs": source,
    ...files,
  };
  const folder = join(scratch(), "it's my crate");
  for (const [path, text] of Object.entries(all)) put(join(folder, path), text);
  return folder;
}

async function checked(context: TestContext, choices: Parameters<typeof check>[0]) {
  try {
    const report = await check({ out: scratch(), ...choices });
    const rows = judgedIn(report);
    const odd = rows.filter(({ verdict }) => verdict !== "passed");
    if (odd.some(({ name }) => name.includes("compile")) && odd[0]!.verdict === "not-checked")
      skipMissing(context, odd[0]!.reason);
    return { report, rows, odd: Object.fromEntries(odd.map(({ name, verdict }) => [name, verdict])) };
  } catch (error) {
    if (error instanceof ToolchainMissing) skipMissing(context, error.message);
    throw error;
  }
}

test("a sound header passes, function by function and struct by struct", async (context) => {
  const path = crate({ "include/draw.H": Buffer.from(`\ufeff${header.replaceAll("\n", "\r\n")}`, "utf16le") });
  const { report, rows, odd } = await checked(context, { path, features: ["extra"] });
  expect(odd).toEqual({});
  expect(rows.map(({ name }) => name)).toEqual([
    ...["generate", "compile", "load", "determinism", "kept-header"].map((step) => `(real crate: ${step})`),
    ...["canvas_add", "version", "extra", "struct Point"],
  ]);
  expect(exitCodeOf(report)).toBe(0);
  expect(readdirSync(path).sort()).toEqual(["Cargo.toml", "cbindgen.toml", "include", "src"]);
});

test("a stale header fails until a baseline accepts it, and a function of another feature is not checked", async (context) => {
  const [out, path] = [scratch(), crate({ "draw.h": header.replace("uint32_t version", "uint16_t version") })];
  const { report, odd } = await checked(context, { path, out });
  expect(odd).toEqual({ "(real crate: kept-header)": "failed", extra: "not-checked" });
  expect(report.project!.at(-1)!.reason).toMatch(/^draw.h is stale.*\n- uint16_t version.*\n\+ uint32_t version/);
  expect(exitCodeOf(report)).toBe(1);

  const known = join(scratch(), "baseline.json");
  await bindcheck(out, "baseline", "write", known, "--out", out);
  expect(exitCodeOf((await checked(context, { path, known, features: ["extra"] })).report)).toBe(0);
});

test.for([
  ["C", "c"],
  ["C++", "cpp"],
])("a field of the wrong width, and a function that is not built, fail in %s", async ([given, language], context) => {
  // cbindgen takes the first of two types with one name, and knows nothing of a feature without a macro.
  const shadowed = `mod old { pub type Coordinate = i16; }\n${source.replace("pub type Coordinate = i64;", "use std::primitive::i64 as Coordinate;")}`;
  const path = crate({ "src/lib.rs": shadowed, "cbindgen.toml": `language = "${given}"\nnamespace = "draw"\n` });
  const { rows, odd } = await checked(context, { path });
  expect(odd).toEqual({ canvas_add: "failed", extra: "failed", "struct Point": "failed" });
  expect(rows.at(-1)).toMatchObject({ language, reason: expect.stringContaining("i16 where the library has i64") });
});

test("a header that demands to be included through another is checked, unless it needs that one's types", async (context) => {
  const guarded = (more: string) => ({
    "cbindgen.toml": `language = "C"\nheader = """\n#ifndef DRAW_H\n#error "Include draw.h"\n#endif\n${more}"""\n`,
  });
  const choices = { features: ["extra"], out: scratch() };
  expect((await checked(context, { ...choices, path: crate(guarded("")) })).odd).toEqual({});
  const { project } = await check({ ...choices, path: crate(guarded("DrawFlags draw_flags(void);")) });
  expect(project!.find(({ step }) => step === "compile")).toMatchObject({
    verdict: "not-checked",
    reason: expect.stringContaining("DrawFlags"),
  });
});

test("a kept header is compared by what it declares", () => {
  const fresh = statementsOf('#define N 2\nextern "C" {\nstruct A { int a; int b; };\nvoid f(char *text);\n}');
  const stale = (text: string) => staleLines(statementsOf(text), fresh);
  expect(stale("void f( char* text );\n#define N  2\nstruct A {\n int a;\n int b;\n};")).toEqual([]);
  expect(stale("#define N 2\nstruct A { int b; int a; };\nvoid f(char *text);")).toHaveLength(2);
  expect(stale("#define N 3\nstruct A { int a; int b; };")).toEqual([
    "- #define N 3",
    "+ #define N 2",
    "+ void f(char *text);",
  ]);
});

test("only a header that names most of the exports is the library's", async () => {
  const folder = scratch();
  put(join(folder, "own.h"), Buffer.from("/* caf\xe9 */ void a(); void b();", "latin1"));
  put(join(folder, "other.hpp"), "void a(); void abc();");
  expect(declaring(await headersBelow(folder), ["a", "b", "c"]).map(([path]) => path)).toEqual([join(folder, "own.h")]);
});
