import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import type { Job } from "../../commands/publish.js";
import type { RunOptions } from "../../engine/options.js";
import { replay } from "../../engine/replay.js";
import type { Report } from "../../model/results/report.js";
import { type FoundCase, findCase, isOfCheckout } from "../../report/find-case.js";
import { loadCatalogue, withCatalogued } from "../../report/known.js";
import { readReport } from "../../report/read-report.js";
import { UsageError } from "../../support/errors.js";
import { quote } from "../../support/shell.js";
import type { Flags } from "../options.js";
import { perform } from "../perform.js";
import { warn } from "../print.js";
import { settingsOf } from "../settings.js";

export async function replayCommand(name: string, flags: Flags, commandLine: string): Promise<number> {
  if ((flags.subject?.length ?? 0) > 1) throw new UsageError("A replay runs on one subject. Give --subject once.");
  if ((flags.platform?.length ?? 0) > 1) throw new UsageError("A replay runs on one platform. Name one.");
  const chosen = await settingsOf(flags);
  const unlisted = loadCatalogue().filter((entry) => !chosen.known.some(({ id }) => id === entry.id));
  const found = findCase(name, chosen.out, [...chosen.known, ...unlisted]);
  const local = found.reportFolder === undefined ? undefined : readReport(found.reportFolder).local;
  const settings: RunOptions = {
    ...chosen,
    subjects: flags.subject ? chosen.subjects : [ownSubject(found, local)],
    ...{ languages: undefined, platforms: flags.platform, checks: undefined, idl: [], forSeconds: undefined },
    out: spareFolder(flags.out === undefined ? join(chosen.out, "replay") : chosen.out, found),
  };
  // A report is data, so a command in it is never run unasked. But without it a pass would mislead.
  if (local?.postGenerate !== undefined && settings.postGenerate === undefined) {
    warn(`the run that found this had --post-generate ${quote(local.postGenerate)}, and this replay does not.`);
  }
  const [finding = found.finding] = withCatalogued([found.finding]);
  const job: Job = async (options) => ({ ...(await replay(finding, options)), replay: true });
  return perform(settings, job, commandLine);
}

function ownSubject({ finding: { subject }, version }: FoundCase, local: Report["local"]): string {
  if (version === undefined) return subject;
  if (!isOfCheckout(version)) return `${subject}@${version}`;
  const [only, ...others] = local?.checkouts.filter((spec) => spec.startsWith(`${subject}=`)) ?? [];
  if (only !== undefined && others.length === 0) return only;
  throw new UsageError(`This was found in a checkout (${version}). Name it with --subject ${subject}=PATH.`);
}

/** `folder`, or one below it when it holds a run's report or the report that the case comes from. */
function spareFolder(folder: string, found: FoundCase): string {
  if (!existsSync(join(folder, "report.json"))) return folder;
  const isSource = found.reportFolder !== undefined && realpathSync(found.reportFolder) === realpathSync(folder);
  return isSource || !readReport(folder).replay ? spareFolder(join(folder, "replay"), found) : folder;
}
