import { expect, test } from "vitest";
import { againstBase } from "../../src/commands/gate/project.js";
import type { DeclarationVerdict } from "../../src/model/results/declarations.js";
import { exitCodeOf } from "../../src/report/verdict.js";
import { finding, report } from "../report/samples.js";

function side(verdict: DeclarationVerdict, changes: Parameters<typeof finding>[0] = {}) {
  const findings = verdict === "failed" ? [finding(changes)] : [];
  const declarations = [{ name: "ping", language: "node", verdict, findings: findings.map(({ id }) => id) }];
  return report({ findings, declarations });
}

test.each([
  ["passed", "failed", 1],
  ["failed", "failed", 0],
  ["failed", "passed", 0],
  ["passed", "passed", 0],
  ["not-checked", "failed", 3],
  ["passed", "not-checked", 3],
] as const)("a function that has %s on base and %s on head gives exit code %d", (base, head, code) => {
  expect(exitCodeOf(againstBase(side(head), side(base)))).toBe(code);
});

test("a catalogued fault that head brings in fails the gate", () => {
  expect(exitCodeOf(againstBase(side("failed", { known: true }), side("passed")))).toBe(1);
});

test("head is not blamed for a failure that base may have escaped by luck", () => {
  const head = side("failed", { intermittent: { failures: 2, tries: 20 } });
  expect(againstBase(head, side("passed")).declarations).toMatchObject([{ verdict: "not-checked" }]);
});

test("a harness error on base is no pass", () => {
  const errors = [{ subject: "weaveffi", version: "0.26.0", language: "node", message: "no space left" }];
  expect(exitCodeOf(againstBase(side("passed"), { ...side("passed"), errors }))).toBe(3);
});
