import { causeIdOf } from "../model/results/causes.js";
import { isUnaccepted } from "../model/results/declarations.js";
import { type Report, laneName, untried } from "../model/results/report.js";
import { distinct } from "../support/distinct.js";
import { counted, figure } from "../support/text.js";
import { declarationsVerdict, judgedIn } from "./declarations.js";

export function exitCodeOf(report: Report): 0 | 1 | 3 {
  if (report.findings.some((finding) => !finding.known || report.replay)) return 1;
  if (judgedIn(report).some(isUnaccepted)) return 1;
  return shortfallOf(report) === undefined ? 0 : 3;
}

function isUnchecked({ verdict }: { readonly verdict: string }): boolean {
  return verdict === "not-checked";
}

/** Why the report cannot be taken for a pass, even if it has no new finding. */
export function shortfallOf(report: Report): string | undefined {
  if (report.errors.length > 0) return counted(report.errors.length, "harness error");
  if (report.lanes.some((lane) => lane.status === "error")) return "a lane ended in an error";
  if (report.incomplete) return "not everything that was asked for was checked";
  if (report.declarations?.some(isUnchecked)) return "not every declaration was checked";
  if (report.project?.some(isUnchecked)) return "a step with the real project was not checked";
  const isIdleShard = report.shard !== undefined && report.lanes.length === 0;
  const judged = report.lanes.some((lane) => lane.status === "ran" && lane.signatures > 0);
  const isSkipped = report.gate?.lanes.some(({ skipped }) => skipped) === true;
  // A known finding is no work done, unless its case is all that was asked for.
  const hasFound =
    report.findings.some(({ known }) => !known) ||
    (report.declarations?.length ?? 0) > 0 ||
    (report.replay === true && report.findings.length + report.fixed.length > 0);
  return judged || isSkipped || isIdleShard || hasFound ? undefined : "nothing was checked";
}

/** The share of the signatures that a finding kept from being checked. Those that a mend opened are not among them. */
function setAsideText({ lanes }: Report): string {
  const blocked = lanes.flatMap(({ leftOut }) => leftOut.filter(({ why }) => why === "finding"));
  const count = blocked.reduce((sum, { signatures }) => sum + signatures, 0);
  const all = lanes.reduce((sum, { signatures }) => sum + signatures, count);
  if (count === 0) return "";
  return ` Not checked, because of findings: ${figure(count)} of ${counted(all, "signature")} (${((100 * count) / all).toFixed(1)}%).`;
}

/** How much of what could be drawn a short run has left to a longer one. A run on a user's files draws no shapes. */
function untriedText({ lanes }: Report): string {
  const drawing = lanes.filter(({ status, drawn }) => status === "ran" && drawn).map(({ coverage }) => coverage);
  const left = drawing.flatMap(({ missing }) =>
    missing.filter(({ reason }) => Object.values<string>(untried).includes(reason)),
  );
  const met = drawing.reduce(
    (sum, { types, features, lengths = [] }) => sum + types.length + features.length + lengths.length,
    0,
  );
  if (left.length === 0) return "";
  const all = met + left.length;
  return ` Left untried: ${figure(left.length)} of ${figure(all)} types in a place, lengths and features (${((100 * left.length) / all).toFixed(1)}%).`;
}

function replayVerdict(report: Report): string {
  const { findings, replayed } = report;
  if (findings.some(({ id }) => id === (replayed ?? id))) return "It still fails.";
  if (findings.length > 0) return "It fails, and not as it did.";
  const shortfall = shortfallOf(report);
  return shortfall === undefined ? "It no longer fails." : `It could not be checked: ${shortfall}.`;
}

function replayExtent({ lanes, replayed, time }: Report): string {
  const parts = lanes.map((lane) => {
    if (lane.signatures === 0) return `${laneName(lane)} did not run the case.`;
    const work = lane.calls > 0 ? `${counted(lane.calls, "call")} of` : "The build of";
    return `${work} case ${replayed} ran on ${laneName(lane)} (${lane.runner}), in ${Math.round(time.wallSeconds)} s.`;
  });
  // A report of the first release does not say.
  return replayed === undefined ? "One case was replayed." : parts.join(" ");
}

/** What a reader needs to run it again. */
export function originLines({ origin, lanes }: Report): string[] {
  if (origin === undefined) return [];
  const made = [`bindcheck ${origin.bindcheck}`, ...distinct(lanes.flatMap(({ rustc }) => rustc ?? []))].join(", ");
  return [`${origin.date.slice(0, 16).replace("T", " ")} UTC, ${made}`, ...(origin.command ? [origin.command] : [])];
}

/** The whole report in a sentence or two. */
export function verdictOf(report: Report): string {
  if (report.replay) return replayVerdict(report);
  if (report.declarations) {
    const shortfall = shortfallOf({
      ...report,
      declarations: report.declarations.filter(({ verdict }) => verdict !== "not-checked"),
    });
    return declarationsVerdict(report) + (shortfall === undefined ? "" : ` Incomplete: ${shortfall}.`);
  }
  const freshCauses = report.findings.filter((finding) => !finding.known).map(causeIdOf);
  const [fresh, causes] = [freshCauses.length, new Set(freshCauses).size];
  const known = report.findings.length - fresh;
  const [freshWord, knownWord] = report.gate ? ["introduced", "unchanged"] : ["new", "known"];
  const counts = [
    fresh === 0
      ? `No ${freshWord} findings`
      : counted(fresh, `${freshWord} finding`) + (causes < fresh ? ` of ${counted(causes, "cause")}` : ""),
    ...(known > 0 ? [`${known} ${knownWord}`] : []),
    ...(report.fixed.length > 0 ? [`${report.fixed.length} fixed`] : []),
  ];
  const shortfall = shortfallOf(report);
  return `${counts.join(", ")}.${setAsideText(report)}${untriedText(report)}${shortfall === undefined ? "" : ` Incomplete: ${shortfall}.`}`;
}

/** How much work stands behind the verdict. */
export function extentOf(report: Report): string {
  if (report.replay) return replayExtent(report);
  const ran = report.lanes.filter((lane) => lane.status === "ran").length;
  const total = (key: "signatures" | "calls"): number => report.lanes.reduce((sum, lane) => sum + lane[key], 0);
  const shard = report.shard ? `, shard ${report.shard.index}/${report.shard.count}` : "";
  const skipped = report.gate?.lanes.filter((lane) => lane.skipped).length ?? 0;
  const mended = report.lanes.reduce((sum, lane) => sum + (lane.mended ?? 0), 0);
  const sides = report.gate ? `From ${report.gate.base} to ${report.gate.head}. ` : "";
  if (report.lanes.length === 0 && judgedIn(report).length > 0)
    return `${sides}Files were compared with the built library, in ${Math.round(report.time.wallSeconds)} s.`;
  return (
    `${sides}${ran - skipped} of ${counted(report.lanes.length, "lane")} ran${skipped > 0 ? `, ${skipped} skipped as identical` : ""}: ` +
    `${counted(total("signatures"), "signature")}${mended > 0 ? ` (${figure(mended)} with a mend)` : ""}, ` +
    `${counted(total("calls"), "call")}, seed ${report.seed}${shard}, ${Math.round(report.time.wallSeconds)} s.`
  );
}
