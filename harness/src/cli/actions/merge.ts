import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { findingKey } from "../../model/results/joining.js";
import type { Finding } from "../../model/results/report.js";
import { type Shard, inOrder, mergeShards } from "../../report/merge.js";
import { readReport, reportFileOf } from "../../report/read-report.js";
import { reportingTo } from "../../report/write-report.js";
import { UsageError, present } from "../../support/errors.js";
import type { Flags } from "../options.js";
import { announce } from "../perform.js";
import { choicesOf } from "../settings.js";

export async function mergeCommand(folders: readonly string[], flags: Flags): Promise<number> {
  const { out } = await choicesOf(flags);
  const shards = inOrder(folders.map((source) => ({ source, report: readReport(resolve(source)) })));
  if (existsSync(out) && shards.some((shard) => folderOf(shard) === realpathSync(out))) {
    throw new UsageError(`${out} is one of the shards. Choose another folder for the whole report with --out.`);
  }
  const cases = new Map(
    shards.toReversed().flatMap((shard) => shard.report.findings.map((one) => [findingKey(one), caseOf(shard, one)])),
  );
  const caseSource = (finding: Finding): string => present(cases.get(findingKey(finding)), "a case");
  return announce(
    reportingTo(out, (write) => write(mergeShards(shards), caseSource)),
    out,
  );
}

function folderOf({ source }: Shard): string {
  return realpathSync(dirname(reportFileOf(resolve(source))));
}

/** A report may come from anywhere, so it cannot have us copy what lies outside its folder. */
function caseOf(shard: Shard, finding: Finding): string {
  const folder = folderOf(shard);
  const path = join(folder, finding.case);
  if (existsSync(path) && statSync(path).isDirectory() && realpathSync(path).startsWith(folder + sep)) return path;
  throw new UsageError(
    `${shard.source} does not hold the case folder ${finding.case}. Give each shard's whole folder.`,
  );
}
