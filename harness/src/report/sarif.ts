import { type Finding, type Remark, type Report, checkNames, laneName } from "../model/results/report.js";
import { oneLine, printable } from "../support/text.js";
import { causeTitle, inOrderOfCause } from "./by-cause.js";
import { checkMeanings } from "./check-meanings.js";
import { findingText } from "./finding-text.js";
import { exitCodeOf, shortfallOf } from "./verdict.js";

/** SARIF 2.1.0: a rule for each check, and a result for each finding, in the order of the causes. */
export function sarifReport(report: Report): object {
  const rules = checkNames.map((id) => ({ id, shortDescription: { text: `${checkMeanings[id]}.` } }));
  const notRun = report.lanes.filter((lane) => lane.status !== "ran");
  const invocation = {
    executionSuccessful: shortfallOf(report) === undefined,
    exitCode: exitCodeOf(report),
    startTimeUtc: report.origin?.date,
    commandLine: report.origin?.command,
    toolExecutionNotifications: [
      ...report.errors.map((error) => notification("error", error)),
      ...notRun.map((lane) => notification("warning", { ...lane, message: lane.reason ?? lane.status })),
      ...report.notes.map((note) => notification("note", note)),
    ],
  };
  const run = {
    tool: { driver: { name: "bindcheck", version: report.origin?.bindcheck, rules } },
    originalUriBaseIds: { REPORT: { description: { text: "The folder that holds this file." } } },
    invocations: [invocation],
    results: inOrderOfCause(report).map((finding) => resultOf(report, finding)),
  };
  return { version: "2.1.0", runs: [run] };
}

function resultOf(report: Report, finding: Finding): object {
  const { id, subject, version, language, platform, check, known, cause, severity } = finding;
  const uri = `${finding.case}/finding.json`.split("/").map(encodeURIComponent).join("/");
  return {
    ruleId: check,
    ruleIndex: checkNames.indexOf(check),
    level: known ? "note" : "error",
    baselineState: known ? "unchanged" : "new",
    message: messageOf(`${oneLine(causeTitle(report, finding))}\n\n${findingText(report, finding)}`),
    locations: [{ physicalLocation: { artifactLocation: { uri, uriBaseId: "REPORT" }, region: { startLine: 1 } } }],
    partialFingerprints: { "bindcheck/v1": `${subject}/${id}` },
    properties: { id, subject, version, language, platform, cause, severity },
  };
}

function notification(level: string, remark: Remark): object {
  return { level, message: messageOf(`${laneName(remark)}: ${remark.message}\n${remark.detail ?? ""}`.trim()) };
}

/** Even in plain text SARIF reads `{0}` as a placeholder and `[a](b)` as a link. */
function messageOf(text: string): { text: string } {
  return {
    text: printable(text)
      .replace(/[{}]/g, "$&$&")
      .replace(/(\\*)\]\(/g, "$1$1\\]("),
  };
}
