import { expect, test } from "vitest";
import { applyMends } from "../../src/build/mends/apply-mends.js";
import { mendsKey } from "../../src/build/mends/mends-key.js";
import type { Edit, Mend } from "../../src/model/mend.js";

const texts = new Map([
  ["a.py", "one two one"],
  ["b.py", "one"],
  ["c.txt", "one"],
]);
const edit: Edit = { file: /\.py$/g, anchor: /o(n)e/, replacement: "[$&$1]" };
const mend = (cause: string, ...edits: Partial<Edit>[]): Mend => ({
  cause,
  edits: edits.map((each) => ({ ...edit, ...each })),
});

test("every match in every matching file is replaced, whatever the flags", () => {
  const { changed, unmended } = applyMends(texts, [mend("a", {})]);
  expect(Object.fromEntries(changed)).toEqual({ "a.py": "[onen] two [onen]", "b.py": "[onen]" });
  expect(unmended).toBeUndefined();
});

test("an edit sees what those before it made", () => {
  const { changed } = applyMends(texts, [mend("a", {}), mend("b", { anchor: /\[onen\]/, replacement: "1" })]);
  expect(changed.get("a.py")).toBe("1 two 1");
});

test("one edit that matches nowhere names its cause", () => {
  expect(applyMends(texts, [mend("a", {}), mend("b", {}, { anchor: /three/ })]).unmended).toBe("b");
  expect(applyMends(texts, [mend("a", { file: /txt/, anchor: /two/ })]).unmended).toBe("a");
});

test("the edits of a crate and those of the output are kept apart", () => {
  const mends = [mend("a", { crate: "macros", anchor: /two/, replacement: "2" }, { file: /txt/ })];
  expect([...applyMends(texts, mends, "macros").changed]).toEqual([["a.py", "one 2 one"]]);
  expect([...applyMends(texts, mends).changed.keys()]).toEqual(["c.txt"]);
});

test("the key tells patterns apart", () => {
  expect(mendsKey([mend("a", {})])).toBe(mendsKey([mend("a", {})]));
  expect(mendsKey([mend("a", {})])).not.toBe(mendsKey([mend("a", { anchor: /two/ })]));
});
