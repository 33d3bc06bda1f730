import {
  type CheckName,
  type Config,
  type Controls,
  type Finding,
  type GateChoices,
  type LaneReport,
  type ProgressEvent,
  type Report,
  ToolchainMissing,
  UsageError,
  defineConfig,
  exitCodeOf,
  gate,
  readReport,
  run,
  summaryOf,
} from "bindcheck";
import config from "./bindcheck.config.js";

export interface Outcome {
  readonly exitCode: 0 | 1 | 3;
  readonly summary: string;
  readonly lanes: readonly Pick<LaneReport, "language" | "status" | "reason" | "signatures" | "calls">[];
  readonly findings: readonly { check: CheckName; known: boolean; case: string }[];
  readonly errors: readonly string[];
}

function outcomeOf(report: Report, out: string): Outcome {
  return {
    exitCode: exitCodeOf(report),
    summary: summaryOf(report, out),
    lanes: report.lanes,
    findings: report.findings.map(({ check, known, case: folder }: Finding) => ({ check, known, case: folder })),
    errors: report.errors.map(({ message }) => message),
  };
}

export function read(out: string): Outcome {
  return outcomeOf(readReport(out), out);
}

export async function check(subject: string, out: string, progress: string[]): Promise<Outcome> {
  const controls: Controls = {
    signal: AbortSignal.timeout(3_600_000),
    onProgress: (event: ProgressEvent) => progress.push(event.kind === "lane" ? event.lane : event.message),
  };
  const choices: Config = defineConfig({ ...config, subjects: [subject], out });
  return outcomeOf(await run(choices, controls), out);
}

export async function compare(base: string, head: string, out: string): Promise<Outcome> {
  const sides: GateChoices = { base, head, skip: false };
  const { resume, ...choices } = config;
  return outcomeOf(await gate({ ...choices, ...sides, out }), out);
}

export function blame(error: unknown): "user" | "machine" | "bindcheck" {
  if (error instanceof UsageError) return "user";
  return error instanceof ToolchainMissing ? "machine" : "bindcheck";
}
