import { execa } from "execa";
import { type TestContext, expect, test } from "vitest";
import { findLeaks } from "../../src/checks/ownership/leaks.js";
import { type Exercise, growth } from "../../src/checks/ownership/measure.js";
import { findSlowLeaks } from "../../src/checks/ownership/soak.js";
import { controlTrial } from "../../src/model/control.js";
import type { Script } from "../../src/protocol/script.js";
import { type Files, projectPath } from "../../src/support/project-files.js";
import { Traces } from "../../src/protocol/traces.js";
import { writeFiles } from "../../src/support/write-files.js";
import { scratchFolder } from "../lanes/support.js";

const api = { ...controlTrial.api, signatures: [{ name: "fn0", params: [], async: true as const }] };
const exercise: Exercise = { member: 0, index: 0, api, scenario: controlTrial.scenarios[0]! };

/** What Rust holds beyond its usual after so many calls. */
type Held = (calls: number) => readonly [blocks: number, bytes: number];

function libraryTrace(files: Files, held: Held): string {
  let calls = 0;
  const lines = files["library.script"]!.split("\n").map((line) => {
    const [step, operation] = line.split(" ");
    if (operation === "call") calls++;
    const [blocks, bytes] = held(calls);
    return operation === "mark" ? `${step} step\n${step} ledger ${35 + blocks} ${5000 + bytes} -\n` : "";
  });
  return lines.join("");
}

const leaksWith = (held: Held) =>
  findLeaks([[exercise]], (script) => Promise.resolve(new Traces("", libraryTrace(script.files(), held))));

/** A worker that is late at the end of every window: with a waker after the short one, and with a whole call after the others. */
const lateWorker: Held = (calls) => {
  if (calls === 40) return [1, 128];
  return calls === 2 || calls === 5 || (calls >= 240 && calls < 270) ? [3, 936] : [0, 0];
};
/** One that is late only where a window begins, and so would hide growth. */
const lateAtStart: Held = (calls) => (calls === 20 ? [30, 9000] : [0, 0]);

const both =
  (one: Held, other: Held): Held =>
  (calls) => [one(calls)[0] + other(calls)[0], one(calls)[1] + other(calls)[1]];
const blockEachCall: Held = (calls) => [calls, 16 * calls];
const growingTable: Held = (calls) => [0, 8 * 2 ** Math.ceil(Math.log2(calls + 1)) + (calls < 8 ? 4 * calls : 0)];

test("what a worker has yet to free is no leak", async () => {
  expect(await leaksWith(lateWorker)).toEqual([]);
});

test.for([
  { what: "a block", held: blockEachCall, symptom: "leak of blocks" },
  { what: "a block, with a late worker", held: both(blockEachCall, lateWorker), symptom: "leak of blocks" },
  { what: "a block, behind a late worker", held: both(blockEachCall, lateAtStart), symptom: "leak of blocks" },
  { what: "a growing table, with a late worker", held: both(growingTable, lateWorker), symptom: "leak of bytes" },
])("a leak of $what is found", async ({ held, symptom }) => {
  expect(await leaksWith(held)).toMatchObject([{ symptom }]);
});

test.for([
  { what: "a runtime's own blocks", heap: (calls: number) => 4 * Math.min(calls, 12), symptoms: [], isLong: false },
  { what: "a leak", heap: (calls: number) => calls, symptoms: ["leak of heap"], isLong: true },
])("in the C heap, the long window is run for $what: $isLong", async ({ heap, symptoms, isLong }) => {
  let most = 0;
  const faults = await findLeaks([[exercise]], (script) => {
    const held: Held = (calls) => ((most = Math.max(most, calls)), [heap(calls), 0]);
    const trace = libraryTrace(script.files(), held).replace(/ledger (\d+) 5000 -/g, "ledger 35 5000 $1");
    return Promise.resolve(new Traces("", trace));
  });
  expect(faults.map(({ symptom }) => symptom)).toEqual(symptoms);
  expect(most >= 200).toBe(isLong);
});

async function caseExitCode(context: TestContext, held: Held): Promise<number | undefined> {
  const [fault] = await leaksWith(growingTable);
  const { files, script } = fault!.show!(api);
  const cwd = await scratchFolder(context);
  await writeFiles(cwd, { "run/library.trace": libraryTrace(files, held) });
  return (await execa("sh", ["-ec", `consume() { :; }; reproduced() { exit 1; }\n${script}`], { cwd, reject: false }))
    .exitCode;
}

test("a case's script judges alike", async (context) => {
  expect(await caseExitCode(context, growingTable)).toBe(1);
  expect(await caseExitCode(context, lateWorker)).toBe(0);
});

test("only a soak, which judges the language's own heap, asks for the compiler to be off", async () => {
  const asked: boolean[] = [];
  const run = (script: Script) => {
    asked.push("steady" in script.files());
    return Promise.resolve(
      new Traces(
        "",
        libraryTrace(script.files(), () => [0, 0]),
      ),
    );
  };
  await findLeaks([[exercise]], run);
  await findSlowLeaks([exercise], { ownHeap: "bytes" }, run, true);
  expect(asked).toEqual([false, true]);
});

async function slowLeakers(leaker: string | undefined) {
  const exercises = Array.from({ length: 20 }, (_, member) => {
    const signatures = [{ ...api.signatures[0]!, name: `fn${member}` }];
    return { ...exercise, member, api: { ...api, signatures } };
  });
  const run = (script: Script) => {
    let held = 0;
    const lines = script.files()["consumer.script"]!.split("\n");
    const trace = lines.map((line) => {
      const [step, operation, name] = line.split(" ");
      if (name !== undefined && name === leaker) held += 32;
      return operation === "collect" ? `${step} live 0 ${held}\n` : "";
    });
    const ledger = libraryTrace(script.files(), () => [0, 0]);
    return Promise.resolve(new Traces(trace.join(""), ledger));
  };
  const faults = await findSlowLeaks(exercises, { ownHeap: "bytes", isOwnHeapExact: true }, run, false);
  return faults.map(({ member, symptom }) => [member, symptom]);
}

test("in a heap that is read exactly, one signature's leak shows among twenty", async () => {
  expect(await slowLeakers("fn7")).toEqual([[7, "leak of a slow kind: own"]]);
  expect(await slowLeakers(undefined)).toEqual([]);
});

test("JavaScript's heap stands still once each function has been called", async () => {
  const program = `
    import { liveBytes, steadyHeap } from ${JSON.stringify(projectPath("consumers/javascript/collector.mjs"))};
    steadyHeap();
    const functions = Array.from({ length: 300 }, (_, at) => new Function("value", "return value.field + " + at));
    const after = (rounds) => {
      for (let round = 0; round < rounds; round++) for (const each of functions) each({ field: 1 });
      return liveBytes();
    };
    after(0);
    const warm = after(2);
    console.log(after(40) - warm);`;
  const { stdout } = await execa("node", ["--expose-gc", "--input-type=module", "--eval", program]);
  expect(Math.abs(Number(stdout))).toBeLessThan(2000);
});

test("callback objects that are kept count, though no collection came just before their trial", () => {
  const ledger = [2, 4, 7].map((step) => `${step} ledger 0 0 -\n`).join("");
  const grown = (live: number) => growth(new Traces(`1 live 2\n6 live ${live}\n`, ledger), 4, 7)?.callbacks;
  expect([grown(2), grown(5)]).toEqual([0, 3]);
});
