import { expect, test } from "vitest";
import { missedText, ownLines, reachTable } from "../../reach/lines.js";

const record = (path: string, ...counts: number[]) =>
  [`SF:${path}`, ...counts.map((count, at) => `DA:${at + 1},${count}`), "end_of_record\n"].join("\n");

const lcov = [
  record("/cargo/src/index-1/swift-bridge-ir-0.1.59/src/parse/mod.rs", 0, 0, 10, 0, 1),
  record("/cargo/src/index-1/swift_bridge-0.1.59-rc.1/src/lib.rs", 3),
  record("/cargo/src/index-1/swift-bridges-1.0.0/src/lib.rs", 0),
  record("/cargo/src/index-1/syn-2.0.1/src/swift-bridge.rs", 0),
  record("/rustc/library/std/src/lib.rs", 0),
].join("");

test("only the lines of the subject's own crates count", () => {
  const rows = reachTable(ownLines(lcov, "swift-bridge")).split("\n");
  expect(rows.slice(1).map((row) => row.split(/ {2,}/))).toEqual([
    ["swift-bridge-ir", "5", "2 (40%)"],
    ["swift_bridge", "1", "1 (100%)"],
    ["all", "6", "3 (50%)"],
  ]);
});

test("the lines that were missed are given as spans", () => {
  expect(missedText(ownLines(lcov, "swift-bridge"))).toBe("swift-bridge-ir/src/parse/mod.rs: 3 lines: 1-2 4\n");
});
