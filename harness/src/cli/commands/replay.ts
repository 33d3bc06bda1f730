import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import type { RunOptions } from "../../engine/options.js";
import { replay } from "../../engine/replay.js";
import { type Case, findCase } from "../../report/find-case.js";
import { loadCatalogue } from "../../report/known.js";
import { readReport } from "../../report/read-report.js";
import { exitCodeOf } from "../../report/verdict.js";
import { UsageError } from "../../support/errors.js";
import { quote } from "../../support/shell.js";
import type { Flags } from "../options.js";
import { perform } from "../perform.js";
import { notify, printSummary, warn } from "../print.js";
import { settingsOf } from "../settings.js";

export async function replayCommand(name: string, flags: Flags): Promise<number> {
  if ((flags.subject?.length ?? 0) > 1) throw new UsageError("A replay runs on one subject. Give --subject once.");
  const chosen = await settingsOf(flags);
  const unlisted = loadCatalogue().filter((entry) => !chosen.known.some(({ id }) => id === entry.id));
  const found = findCase(name, chosen.out, [...chosen.known, ...unlisted]);
  const { finding, version } = found;
  const settings: RunOptions = {
    ...chosen,
    subjects: flags.subject ? chosen.subjects : [version ? `${finding.subject}@${version}` : finding.subject],
    ...{ languages: undefined, checks: undefined, idl: [], forSeconds: undefined },
    out: keepsItsReport(chosen.out, found, flags) ? join(chosen.out, "replay") : chosen.out,
  };
  for (const flag of omittedFlags(found, flags, settings)) {
    warn(`the run that found this had ${flag}, and this replay does not.`);
  }
  const report = await perform(settings, (options) => replay(finding, options));
  printSummary(report, settings.out, true);
  const exitCode = report.findings.length > 0 ? 1 : exitCodeOf(report);
  notify({ 0: "It no longer fails.", 1: "It still fails.", 3: "It could not be checked." }[exitCode]);
  return exitCode;
}

/** A replay's report goes into `out` itself only when the user named it and no report of a wider run is lost. */
function keepsItsReport(out: string, { reportFolder }: Case, flags: Flags): boolean {
  if (flags.out === undefined) return true;
  if (!existsSync(join(out, "report.json"))) return false;
  if (reportFolder !== undefined && realpathSync(reportFolder) === realpathSync(out)) return true;
  const { lanes, findings } = readReport(out);
  return lanes.length > 1 || findings.length > 1;
}

/** A report is data, so a command in it is never run unasked. But without it a pass would mislead. */
function omittedFlags({ finding, reportFolder }: Case, flags: Flags, settings: RunOptions): string[] {
  const local = reportFolder === undefined ? undefined : readReport(reportFolder).local;
  const checkout = local?.checkouts.find((spec) => spec.startsWith(`${finding.subject}=`));
  return [
    ...(checkout && !flags.subject ? [`--subject ${quote(checkout)}`] : []),
    ...(local?.postGenerate && !settings.postGenerate ? [`--post-generate ${quote(local.postGenerate)}`] : []),
  ];
}
