import { expect, test } from "vitest";
import { whyNotShown } from "../../catalogue/verdict.js";

const failed = (...lines: string[]) => ({
  ...{ exitCode: 1, timedOut: false, seconds: 1 },
  output: [...lines, "== The last step failed.", ""].join("\n"),
});
const ran = failed("== Build the library", "== Run", "expected 1, got 2");

test("a script that fails where its check can fail shows the finding", () => {
  expect(whyNotShown("value", ran)).toBeUndefined();
  expect(whyNotShown("build", failed("== Compile the bindings", "error: no"))).toBeUndefined();
});

test("a script that passes, hangs, lacks a program or fails too early shows nothing", () => {
  expect(whyNotShown("value", { ...ran, exitCode: 0 })).toMatch(/gone/);
  expect(whyNotShown("value", { ...ran, timedOut: true })).toMatch(/did not end/);
  expect(whyNotShown("value", failed("== Run", "sh: 1: ruby: not found"))).toMatch(/lacks a program/);
  expect(whyNotShown("value", failed("== Build the library", "error: no"))).toMatch(/Build the library/);
  expect(whyNotShown("build", failed("== Prepare the toolchain"))).toMatch(/Prepare the toolchain/);
});
