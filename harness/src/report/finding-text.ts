import { type Finding, type LeftOut, type Report, laneName } from "../model/results/report.js";
import { quote } from "../support/shell.js";
import { clipped, counted, oneLine } from "../support/text.js";

export const defaultOut = "bindcheck-report";

/** `out` is the report's folder as the user would type it. Pages that may be moved leave it out. */
export function replayCommand(report: Report, finding: Finding, out = defaultOut): string {
  const postGenerate = report.local?.postGenerate;
  // One id can stand for a fault in several versions, and then only the folder tells them apart.
  const isShared = report.findings.some((other) => other !== finding && other.id === finding.id);
  const words = [
    ...["bindcheck", "replay", isShared ? `${out}/${finding.case}` : finding.id],
    ...(out === defaultOut ? [] : ["--out", out]),
    ...(postGenerate === undefined ? [] : ["--post-generate", postGenerate]),
  ];
  return words.map(quote).join(" ");
}

export function seenText({ seen, intermittent }: Finding): string {
  const rate = intermittent ? ` Intermittent: it failed ${intermittent.failures} of ${intermittent.tries} tries.` : "";
  return `Seen in ${counted(seen, "signature")}.${rate}`;
}

export function leftOutText({ why, reason, signatures, declarations }: LeftOut, room = Infinity): string {
  const which = declarations.length > 0 ? ` (${clipped(declarations.join(", "), room)})` : "";
  return `${counted(signatures, "signature")}, ${why}: ${reason}${which}`;
}

/** Everything about a finding but its cause's title, for formats that have one field for it. */
export function findingText(report: Report, finding: Finding): string {
  const replay = `${seenText(finding)} Replay: ${replayCommand(report, finding)}`;
  const parts = [
    oneLine(`${laneName(finding)}: ${finding.title}`),
    finding.detail,
    finding.explanation ?? "",
    finding.interface,
    replay,
  ];
  return parts.flatMap((part) => part.trimEnd() || []).join("\n\n");
}
