import { randomInt } from "node:crypto";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { kebabCase } from "change-case";
import { Command } from "commander";
import { execa } from "execa";
import { withDir } from "tmp-promise";
import type { Activity } from "../src/build/executor.js";
import { median } from "../src/checks/performance/statistics.js";
import { commaList, wholeNumber } from "../src/cli/parse.js";
import { ranges } from "../src/commands/config/values.js";
import { table } from "../src/support/table.js";
import type { Measured, Task } from "./measure.js";

const program = new Command("npm run speed --")
  .description(
    "Measures bindcheck's own speed, beside abi-cafe's. Run it on an idle machine, after a run of each subject.",
  )
  .option("--peer <program>", "abi-cafe 1.1.0", "abi-cafe")
  .option("--seed <n>", "one that the cache has not seen", wholeNumber(ranges.seed), randomInt(1e6, 1e9))
  .option("--parts <names>", "any of c, lanes, repeat, overrun and shrinking (default: all)", commaList)
  .option("--out <dir>", "keep each run's report in a folder under this one")
  .parse();
const { peer, seed, parts, out } = program.opts<{ peer: string; seed: number; parts?: string[]; out?: string }>();

/** Signatures a second. The peer makes one call of each. */
async function peerRate(): Promise<number> {
  const args = ["--pairs", "rustc_calls_cc", "--conventions", "c", "--reprs", "c"];
  const run = (cwd: string): Promise<{ stdout: string; durationMs: number }> =>
    execa(peer, args, { cwd, reject: false });
  const { stdout = "", durationMs } = await withDir(({ path }) => run(path), { unsafeCleanup: true });
  const count = [...stdout.matchAll(/\(\s*\d+\/(\d+)\s+passed\)/g)].reduce((sum, [, tried]) => sum + Number(tried), 0);
  if (count === 0) program.error(`error: ${peer} checked nothing. Run \`cargo install abi-cafe --version 1.1.0\`.`);
  console.error(`abi-cafe: ${count} signatures in ${(durationMs / 1000).toFixed(1)} s`);
  return count / (durationMs / 1000);
}

async function measure(name: string, task: Task): Promise<Measured> {
  const script = fileURLToPath(new URL("measure.ts", import.meta.url));
  const kept = out === undefined ? [] : [resolve(out, kebabCase(name))];
  const args = ["--import", "tsx", script, JSON.stringify(task), ...kept];
  const { stdout } = await execa("node", args, { stderr: "inherit" });
  const measured = JSON.parse(stdout) as Measured;
  const { seconds, signatures, calls, jobs, errors } = measured;
  const profile = Object.entries(jobs.seconds).map(
    ([activity, spent]) => `${activity} ${spent.toFixed(0)} s in ${jobs.counts[activity as Activity]} jobs`,
  );
  console.error(
    `${name}: ${signatures} signatures and ${calls} calls in ${seconds.toFixed(1)} s; ${profile.join(", ")}`,
  );
  if (errors.length > 0) program.error(`error: that run was not whole.\n${errors.join("\n")}`, { exitCode: 3 });
  return measured;
}

type Row = readonly [measure: string, figure: string, target: string, isMet: boolean];

const percent = (share: number): string => `${Math.round(100 * share)}%`;

function loadRows(name: string, { busy, own, megabytes }: Measured): Row[] {
  return [
    [`Cores busy, ${name}`, percent(busy), "85% or more", busy >= 0.85],
    [`bindcheck's own CPU, ${name}`, percent(own), "under 10%", own < 0.1],
    [`Peak memory, ${name}`, `${megabytes.toFixed(0)} MB`, "under 500 MB", megabytes < 500],
  ];
}

function rateRow(name: string, rate: number, peers: number, target: number): Row {
  return [
    name,
    `${rate.toFixed(0)}, ${(rate / peers).toFixed(2)} times abi-cafe's`,
    `${target} times`,
    rate >= target * peers,
  ];
}

async function oneLane(peers: number): Promise<Row[]> {
  const task = { subjects: ["cbindgen"], languages: ["c"], checks: ["build", "value"], values: 32 } as const;
  const few = await measure("cbindgen, 200", { ...task, seed: seed + 1, signatures: 200 });
  const many = await measure("cbindgen, 2,000", { ...task, seed, signatures: 2000 });
  const growth = many.seconds / few.seconds;
  return [
    rateRow("Signatures a second, cbindgen to c", many.signatures / many.seconds, peers, 1),
    ...loadRows("cbindgen", many),
    ["Time for ten times the signatures", `${growth.toFixed(1)} times`, "11 times at most", growth <= 11],
  ];
}

const matrix = {
  subjects: ["weaveffi"],
  checks: ["build", "value", "ownership"],
  seed,
  signatures: 240,
  values: 32,
} as const;
let firstMatrix: Promise<Measured> | undefined;
const measureMatrix = (): Promise<Measured> => (firstMatrix ??= measure("WeaveFFI", matrix));

async function allLanes(peers: number): Promise<Row[]> {
  const first = await measureMatrix();
  return [
    rateRow("Judged calls a second, WeaveFFI", first.calls / first.seconds, peers, 5),
    ...loadRows("WeaveFFI", first),
  ];
}

async function repeat(): Promise<Row[]> {
  const { seconds } = await measureMatrix();
  const share = (await measure("WeaveFFI again", matrix)).seconds / seconds;
  return [["The same run again", percent(share), "under 25%", share < 0.25]];
}

async function overrun(): Promise<Row[]> {
  const forSeconds = 120;
  const { seconds } = await measure("WeaveFFI for 2m", {
    ...matrix,
    languages: ["c", "python"],
    seed: seed + 2,
    forSeconds,
  });
  const share = seconds / forSeconds - 1;
  return [["--for 2m, overrun", percent(share), "10% at most", share <= 0.1]];
}

/** With no catalogue, so that every finding is shrunk. */
async function shrinking(): Promise<Row[]> {
  const lanes = { subjects: ["weaveffi"], languages: ["python", "node", "ruby"], known: "none" };
  const { shrinkBuilds } = await measure("Shrinking", {
    ...lanes,
    checks: ["build", "value"],
    seed,
    signatures: 100,
    values: 16,
  });
  const builds = median(shrinkBuilds);
  return [
    ["Builds to shrink a finding", `a median of ${builds}, over ${shrinkBuilds.length}`, "6 at most", builds <= 6],
  ];
}

const measures: Readonly<Record<string, (peers: number) => Promise<Row[]>>> = {
  c: oneLane,
  lanes: allLanes,
  repeat,
  overrun,
  shrinking,
};
const chosen = (parts ?? Object.keys(measures)).map(
  (part) => measures[part] ?? program.error(`error: there is no part "${part}".`, { exitCode: 2 }),
);
console.error(`Seed ${seed}`);
const peers = await peerRate();
for (const part of chosen) {
  const rows = (await part(peers)).map(([name, figure, target, isMet]) => [
    name,
    figure,
    target,
    isMet ? "met" : "missed",
  ]);
  console.log(`${table([["Measure", "Figure", "Target", ""], ...rows])}\n`);
}
