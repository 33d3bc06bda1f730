import { expect, test } from "vitest";
import { followUp } from "../../src/checks/follow-ups.js";
import type { Program } from "../../src/checks/world.js";
import { controlTrial } from "../../src/model/control.js";
import { textToken } from "../../src/protocol/tokens.js";
import { Traces } from "../../src/protocol/traces.js";

const { api, scenarios } = controlTrial;

/** Follows up one call on a lane that stops on a panic, and whose consumer then traces this. */
function afterPanic(trace: string) {
  const outcome = { exitCode: 0, timedOut: false, output: "", seconds: 0 };
  const program: Program = {
    ...{ members: [{ trial: controlTrial, api }], languageTitle: "Swift", errorMessages: false },
    offers: { closes: false, limits: [], stopsOnPanic: true },
    run: () => Promise.resolve({ outcome, traces: new Traces(trace, "1 step\n1 args 1\n") }),
    inspect: () => Promise.resolve([]),
  };
  const exercise = { member: 0, index: 0, api, scenario: scenarios[0]! };
  return followUp(program, [exercise], { stage: "inspect", checks: new Set(["value"]) });
}

test("a fatal panic must end the consumer", async () => {
  expect(await afterPanic("")).toEqual([]);
  expect(await afterPanic("1 ok 0\n")).toMatchObject([{ symptom: "a panic that must stop the process is ignored" }]);
});

test("a consumer that breaks as it is asked for a fatal panic gives no pass", async () => {
  await expect(afterPanic(`1 broken ${textToken("no such call")}\n`)).rejects.toThrow("no such call");
});
