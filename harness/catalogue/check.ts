import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import semver from "semver";
import { laneEnv } from "../src/build/bindings-build.js";
import { CrateBuilder } from "../src/build/crate-builder.js";
import type { Executor } from "../src/build/executor.js";
import { timedSubject } from "../src/checks/performance/timed-subject.js";
import { replay } from "../src/engine/replay.js";
import type { KnownFinding } from "../src/model/results/known.js";
import type { Finding } from "../src/model/results/report.js";
import type { Outcome } from "../src/runners/runner.js";
import { onPlatform } from "../src/subjects/on-platform.js";
import { resolveSubject } from "../src/subjects/resolve.js";
import { textFiles } from "../src/support/read-files.js";

export interface Checked {
  readonly status: "shown" | "not shown" | "not checked";
  readonly reason?: string;
  /** The lines of the plain reproducer's source files, or why it has none. */
  readonly repro?: number | string;
  /** Of the case's `run.sh`. */
  readonly output?: string;
}

async function runCase(executor: Executor, finding: Finding, out: string, option = ""): Promise<Outcome> {
  const subject = onPlatform(resolveSubject(`${finding.subject}@${finding.version}`), finding.platform);
  const crateBuilder = new CrateBuilder(finding.check === "performance" ? timedSubject(subject) : subject, executor);
  const lane = Object.entries(subject.dialect.lanes).find(([name]) => name === finding.language)?.[1];
  const consumer = lane?.consumer;
  const cwd = await executor.folder("case");
  await cp(join(out, finding.case), cwd, { recursive: true });
  await crateBuilder.writeCrate(cwd, {});
  const env = {
    // A case that only generates needs neither a prepared toolchain nor a runtime package.
    ...(lane && finding.check !== "generate" && (await laneEnv(crateBuilder, finding.language, lane))),
    GENERATOR_BIN: await crateBuilder.generator(),
  };
  return crateBuilder.run(consumer?.artifact ?? "shared", {
    script: `sh run.sh ${option}`,
    cwd,
    env,
    toolchain: consumer?.toolchain,
  });
}

/** Replays an entry on its newest version, and runs the `run.sh` that the replay writes: as it is, and with its mend. */
export async function checkEntry(executor: Executor, entry: KnownFinding): Promise<Checked> {
  const { runner, jobs, signal } = executor;
  const out = await executor.folder("report");
  const report = await replay(entry, {
    ...{ subjects: [`${entry.subject}@${semver.rsort([...entry.versions])[0]}`], known: [entry], out, signal },
    ...{ seed: 1, signatures: 0, values: 1, idl: [], repros: "all", runner: runner.kind, jobs, hooks: { executor } },
  });
  const finding = report.findings.find(({ id }) => id === entry.id);
  if (finding === undefined) {
    const [other] = report.findings;
    if (other) return { status: "not shown", reason: `the replay fails in another way: ${other.title}` };
    if (report.fixed.length > 0) return { status: "not shown", reason: "the replay passes" };
    return { status: "not checked", reason: report.errors[0]?.message ?? report.lanes[0]?.reason };
  }
  const folder = join(out, finding.case);
  const page = await readFile(join(folder, "README.md"), "utf8");
  const sources = [...(await textFiles(join(folder, "repro")))].filter(
    ([path]) => !/\.(toml|json|csproj|mod)$/.test(path),
  );
  const lines = sources.reduce((sum, [, text]) => sum + text.split("\n").length - 1, 0);
  const repro = lines > 0 ? lines : /It has no plain reproducer, since ([^]*?)\n\n##/.exec(page)?.[1];
  const runs: readonly (readonly [option: string, exitCode: number])[] = [
    ["", 1],
    ...(page.includes("\n## A mend\n") ? [["--mend", 0] as const] : []),
  ];
  for (const [option, wanted] of runs) {
    const { exitCode, timedOut, output } = await runCase(executor, finding, out, option);
    if (exitCode === wanted) continue;
    const reason = `run.sh ${option} ${timedOut ? "did not end" : `exits with ${exitCode}`}`.replace("  ", " ");
    return { status: "not shown", reason, output, repro };
  }
  return { status: "shown", repro };
}
