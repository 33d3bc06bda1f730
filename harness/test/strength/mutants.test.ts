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

test("only a survivor with a written reason is harmless, and one with no verdict is not caught", () => {
  const fates = { a: "run", b: "audit", c: "survived", d: "survived", e: "unclear", f: "stillborn" } as const;
  const results = Object.entries(fates).map(([id, fate]) => ({ lane: "x", id, fate }));
  const reasons = { a: "It is not.", c: "Never reached.", e: "It is not known." };
  expect(scoreOf(results, reasons)).toEqual({ harmful: 4, run: 1, audit: 1, harmless: 1 });
});
