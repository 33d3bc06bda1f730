import type { Finding, LaneReport, Report } from "../src/model/results/report.js";
import type { PlantedFault } from "./planted-fault.js";

/** `not-tried`: the machine lacks what the lane needs. */
export type Verdict = { readonly kind: "passed" } | { readonly kind: "failed" | "not-tried"; readonly reason: string };

/** What a run says of one of its lanes. */
export interface LaneResult {
  readonly lane: Pick<LaneReport, "status" | "reason" | "checks" | "signatures"> & Partial<Pick<LaneReport, "runner">>;
  readonly findings: readonly Pick<Finding, "check" | "detail" | "reproduction">[];
  readonly errors: readonly Pick<Report["errors"][number], "message" | "detail">[];
}

export function resultOf(report: Report, lane: LaneReport): LaneResult {
  const isOwn = ({ language }: { language: string }): boolean => language === lane.language || language === "all";
  return { lane, findings: report.findings.filter(isOwn), errors: report.errors.filter(isOwn) };
}

const passed: Verdict = { kind: "passed" };
const failed = (...lines: string[]): Verdict => ({ kind: "failed", reason: lines.join("\n").trim() });

function described({ findings }: Pick<LaneResult, "findings">): string[] {
  return findings.map(({ check, reproduction, detail }) => `${check}: ${reproduction.symptom}\n${detail}`);
}

function trouble({ lane, errors }: LaneResult): Verdict | undefined {
  if (errors.length > 0)
    return failed("harness error:", ...errors.flatMap(({ message, detail = "" }) => [message, detail]));
  if (lane.status === "not-run") return { kind: "not-tried", reason: lane.reason ?? "" };
  if (lane.status === "error") return failed("harness error:", lane.reason ?? "");
  // The host may have a lane's toolchain, and lack a tool that only one check needs.
  const toolless = lane.checks.find(({ check, ran }) => !ran && (check === "layout" || check === "package"));
  return toolless && lane.runner === "host" ? { kind: "not-tried", reason: toolless.reason ?? "" } : undefined;
}

export function judgeControl(result: LaneResult): Verdict {
  const verdict = trouble(result);
  if (verdict) return verdict;
  if (result.findings.length > 0) return failed("the control is not silent:", ...described(result));
  const unchecked = result.lane.checks.find(({ ran }) => !ran);
  if (unchecked) return failed(`${unchecked.check} did not run: ${unchecked.reason ?? ""}`);
  return result.lane.signatures > 0 ? passed : failed("the control judged no signature");
}

export function judgePlant(fault: PlantedFault, result: LaneResult, changedFiles: boolean): Verdict {
  const verdict = trouble(result);
  if (verdict) return verdict;
  if (!changedFiles) return failed("the edit changed no file", ...described(result));
  const { check, symptom, detail } = fault;
  const strays = result.findings.filter((finding) => finding.check !== check);
  if (strays.length > 0) return failed(`a check other than ${check} reports it:`, ...described({ findings: strays }));
  const isCaught = result.findings.some(
    ({ reproduction: { symptom: seen }, detail: text }) =>
      (typeof symptom === "string" ? seen === symptom : symptom.test(seen)) && (detail?.test(text) ?? true),
  );
  return isCaught ? passed : failed(`missed: ${check} does not report ${String(symptom)}`, ...described(result));
}
