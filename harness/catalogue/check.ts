import { cp } from "node:fs/promises";
import { join } from "node:path";
import semver from "semver";
import { timedSubject } from "../src/bench/timed-subject.js";
import type { KnownFinding } from "../src/engine/options.js";
import { laneEnv } from "../src/engine/produce/assembly.js";
import { Forge } from "../src/engine/produce/forge.js";
import type { Workshop } from "../src/engine/produce/workshop.js";
import { replay } from "../src/engine/replay.js";
import type { Finding } from "../src/report/report.js";
import type { Outcome } from "../src/runners/runner.js";
import { resolveSubject } from "../src/subjects/resolve.js";
import { whyNotShown } from "./verdict.js";

export interface Checked {
  readonly status: "shown" | "not shown" | "not checked";
  readonly reason?: string;
  /** Of the case's `run.sh`. */
  readonly output?: string;
}

/** With file times kept, cargo sees that the support crate is the one that it has compiled. */
const script = `sh -c 'cp() { command cp -p "$@"; }; . ./run.sh' ./run.sh`;

async function runCase(workshop: Workshop, finding: Finding, out: string): Promise<Outcome> {
  const subject = resolveSubject(`${finding.subject}@${finding.version}`);
  const forge = new Forge(finding.check === "performance" ? timedSubject(subject) : subject, workshop);
  const lane = Object.entries(subject.dialect.lanes).find(([name]) => name === finding.language)?.[1];
  const consumer = lane?.consumer;
  const cwd = await workshop.folder("case");
  await cp(join(out, finding.case), cwd, { recursive: true });
  await forge.writeCrate(cwd, {});
  const env = { ...(lane && (await laneEnv(forge, finding.language, lane))), GENERATOR_BIN: await forge.generator() };
  return forge.run(consumer?.artifact ?? "shared", { script, cwd, env, toolchain: consumer?.toolchain });
}

/** Replays an entry on its newest version, and runs the `run.sh` that the replay writes. */
export async function checkEntry(workshop: Workshop, entry: KnownFinding): Promise<Checked> {
  const { runner, jobs, signal } = workshop;
  const out = await workshop.folder("report");
  const report = await replay(entry, {
    ...{ subjects: [`${entry.subject}@${semver.rsort([...entry.versions])[0]}`], known: [entry], out, signal },
    ...{ seed: 1, signatures: 0, values: 1, idl: [], runner: runner.kind, jobs, hooks: { workshop } },
  });
  const finding = report.findings.find(({ id }) => id === entry.id);
  if (finding === undefined) {
    const [other] = report.findings;
    if (other) return { status: "not shown", reason: `the replay fails in another way: ${other.title}` };
    if (report.fixed.length > 0) return { status: "not shown", reason: "the replay passes" };
    return { status: "not checked", reason: report.errors[0]?.message ?? report.lanes[0]?.reason };
  }
  const outcome = await runCase(workshop, finding, out);
  const reason = whyNotShown(entry.check, outcome);
  return { status: reason === undefined ? "shown" : "not shown", reason, output: outcome.output };
}
