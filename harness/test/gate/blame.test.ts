import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { outputChanges } from "../../src/checks/determinism/output-diff.js";
import { type Showing, type Trier, blame, excuses, patienceFor } from "../../src/commands/gate/blame.js";
import { ruled } from "../../src/commands/gate/ruling.js";
import type { Fault } from "../../src/model/fault.js";
import { asKnown } from "../../src/model/results/known.js";
import { finding } from "../report/samples.js";

const fault = (symptom: string, stage: Fault["stage"], who: Fault["blame"] = "subject"): Fault => ({
  ...{ blame: who, check: "value", stage, symptom, title: symptom, detail: "" },
});
const [wrong, leak] = [fault("wrong", "inspect"), fault("leak", "inspect")];
const [syntax, types] = [fault("syntax", "compile"), fault("types", "compile")];
const refusal = fault("refuses", "accept", "refusal");
const ran = (...faults: Fault[]): Showing => ({ kind: "ran", faults });
const stopped = (by: Fault): Showing => ({ kind: "stopped", fault: by });

test.each([
  ["the same wrong value", wrong, ran(leak, wrong), true],
  ["a wrong value where base only leaks", wrong, ran(leak), false],
  ["a wrong value where base did not compile", wrong, stopped(syntax), false],
  ["a crash where base's call went astray", { ...wrong, fatal: true } as const, ran({ ...leak, derails: true }), true],
  ["a crash where base only leaks", { ...wrong, fatal: true } as const, ran(leak), false],
  ["another compiler error", types, stopped(syntax), true],
  ["a compiler error where base refused", syntax, stopped(refusal), false],
  ["a compiler error in what base does not promise", syntax, { kind: "beyond" } as const, false],
  ["a refusal of what base handled", refusal, ran(), false],
  ["a refusal of what base broke on", refusal, stopped(syntax), true],
  ["a refusal of what base got wrong", refusal, ran(wrong), true],
])("whether base excuses %s", (_, onHead, onBase, isExcused) => {
  expect(excuses(onBase, onHead)).toBe(isExcused);
});

describe("an intermittent fault", () => {
  function side(fails: (at: number) => boolean): Trier & { tries: number } {
    const trier = Object.assign(async () => (fails(trier.tries++) ? ran(wrong) : ran()), { tries: 0 });
    return trier;
  }
  const judge = (head: Trier, base: Trier) => blame({ head, base }, () => true, patienceFor.call);

  test("is blamed, with its rate, after base has had as many tries", async () => {
    const [head, base] = [side((at) => at % 3 === 2), side(() => false)];
    expect(await judge(head, base)).toMatchObject({ kind: "introduced", failures: 8, tries: 24 });
    expect(base.tries).toBe(24);
  });

  test("is not blamed when base fails once, even before head does", async () => {
    const result = await judge(
      side((at) => at > 2),
      side((at) => at === 0),
    );
    expect(result.kind).toBe("unchanged");
  });

  test("is left open when head fails too seldom", async () => {
    expect(
      await judge(
        side((at) => at === 7),
        side(() => false),
      ),
    ).toEqual({ kind: "rare", failures: 1, tries: 60 });
  });

  test("that both sides have at one rate is blamed less than once in a hundred gates", async () => {
    const throws = fc.noBias(fc.array(fc.nat(99), { minLength: 120, maxLength: 120 }));
    const kinds = [];
    for (const [at, dice] of fc.sample(throws, { seed: 1, numRuns: 1200 }).entries()) {
      const percent = [3, 10, 30, 70][at % 4]!;
      const die = (first: number) => side((step) => dice[first + step]! < percent);
      kinds.push((await judge(die(0), die(60))).kind);
    }
    expect(kinds.filter((kind) => kind === "introduced").length).toBeLessThan(12);
  });
});

describe("a ruling", () => {
  test("that is missing is neither blame nor a pass", () => {
    expect(ruled(finding(), undefined, [])).toMatchObject({ finding: { known: true }, errors: [{ language: "node" }] });
  });

  test("against head stands although the catalogue knows the finding", () => {
    expect(ruled(finding({ known: true }), { kind: "introduced" }, []).finding.known).toBe(false);
  });

  test("yields to a baseline only for the names that it lists", () => {
    const accepted = [asKnown(finding({ names: ["if"] }))];
    const isKnown = (names: string[]) => ruled(finding(), { kind: "introduced", names }, accepted).finding.known;
    expect([isKnown(["if"]), isKnown(["if", "else"])]).toEqual([true, false]);
  });
});

test("the output's diff has changed, added and removed files, and no others", () => {
  expect(
    outputChanges({ same: "x\n", gone: "a\n", edit: "a\nb\n" }, { same: "x\n", new: "a\n", edit: "a\nc\n" }),
  ).toMatchObject([
    { path: "edit", added: 1, removed: 1, diff: "@@ -1,2 +1,2 @@\n a\n-b\n+c" },
    { path: "gone", added: 0, removed: 1 },
    { path: "new", added: 1, removed: 0 },
  ]);
});
