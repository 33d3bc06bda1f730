import { expect, test } from "vitest";
import { mutantsOf, mutated } from "../../strength/mutant.js";
import { operators } from "../../strength/operators.js";
import { scoreOf } from "../../strength/score.js";

test.each([
  ["dropped call", "py", "    release(buf)", "    pass"],
  ["dropped call", "cs", "  Native.Free(run);", "  ;"],
  ["dropped call", "go", "\treturn free(run)", undefined],
  ["dropped assignment", "rb", "  @at += 4", "  nil"],
  ["negated condition", "kt", "  if (size(a) == 0) return f(a)", "  if (!(size(a) == 0)) return f(a)"],
  ["constant condition", "py", "  if a or b:", "  if (a or b) and False:"],
  ["negated condition", "swift", "  if let a = b {", undefined],
  ["shifted bound", "js", "  while (at < end) {", "  while (at <= end) {"],
  ["shifted bound", "rb", "class Gone < Error", undefined],
  ["narrower type", "swift", "  let a: Int64", "  let a: Int32"],
  ["re-signed type", "go", "\tvar n uint32", "\tvar n int32"],
])("%s in .%s: %s", (name, extension, line, changed) => {
  expect(operators.find((each) => each.name === name)!.mutate(line, extension)).toBe(changed);
});

test("a mutant changes every line that one template wrote, and no comment", () => {
  const wrapper = (name: string) => `def call(${name}):\n    # check(${name})\n    check(${name})\n`;
  const text = wrapper("p0") + wrapper("p1");
  const [mutant, other] = mutantsOf(new Map([["api.py", text]]));
  expect(other).toBeUndefined();
  expect(mutated("api.py", text, mutant!)).toBe(text.replaceAll(/^ {4}check.*/gm, "    pass"));
  expect(mutated("api.rb", text, mutant!)).toBe(text);
});

test("rows that differ in their hashes, numbers, texts and comments are one template's", () => {
  const row = (hash: string, name: string, at: number) =>
    `uint64_t contract_${hash}(void) { return find(0x${hash}ull, "${name}", ${at}); } /* ${name} */\n`;
  const rows = [row("7a0782b7716322ec", "a", 1), row("427bddc8a8680996", "b c", 20), row("af4cae54989250e5", "d", -3)];
  const operatorsIn = (lines: string[]) => mutantsOf(new Map([["api.h", lines.join("")]])).map((each) => each.operator);
  expect(operatorsIn(rows)).toEqual(operatorsIn(rows.slice(0, 2)));
  expect(operatorsIn(rows)).toContain("narrower type");
});

test("a template's line is one mutant, whatever the signature above it", () => {
  const text = ["def fn0(p0: int):", "    load()", "def fn1(p0: str, p1: Rec2):", "    load()"].join("\n");
  const [mutant, other] = mutantsOf(new Map([["api.py", text]]));
  expect(other).toBeUndefined();
  expect(mutated("api.py", text, mutant!)).toBe(text.replaceAll("load()", "pass"));
});

test("only a survivor with a written reason is harmless, and one with no verdict is not caught", () => {
  const fates = {
    a: "run",
    b: "audit",
    c: "survived",
    d: "survived",
    e: "unclear",
    f: "stillborn",
    g: "open",
    h: "open",
  } as const;
  const results = Object.entries(fates).map(([id, fate]) => ({ lane: "x", id, fate }));
  const reasons = { a: "It is not.", c: "Never reached.", e: "It is not known.", g: "Never reached." };
  expect(scoreOf(results, reasons)).toEqual({ harmful: 5, run: 1, audit: 1, harmless: 2 });
});
