import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { type KnownFinding, isSameFault, withFindings } from "../../model/results/known.js";
import type { Report } from "../../model/results/report.js";
import { baselineSchema } from "../../model/results/schema.js";
import { jsonText, readJson, validated } from "../../report/json-file.js";
import { aBaseline, isReport } from "../../report/known.js";
import { readReport } from "../../report/read-report.js";
import { shortfallOf } from "../../report/verdict.js";
import { UsageError, messageOf } from "../../support/errors.js";
import { counted } from "../../support/text.js";
import { writeWhole } from "../../support/write-files.js";
import type { Flags } from "../options.js";
import { notify, shown, warn } from "../print.js";
import { choicesOf } from "../settings.js";

export async function baselineCommand(
  edit: "write" | "prune",
  named: string | undefined,
  flags: Flags,
): Promise<number> {
  const { out, known } = await choicesOf(flags);
  const chosen = named ?? (known === "none" ? undefined : known);
  if (chosen === undefined) throw new UsageError(`Name the file: bindcheck baseline ${edit} FILE`);
  const file = existsSync(chosen) ? realpathSync(chosen) : resolve(chosen);
  const report = readReport(out);
  const before = edit === "write" && !existsSync(file) ? { format: 1, findings: [] } : readBaseline(file);
  const after = edit === "write" ? withFindings(before.findings, report.findings) : pruned(before.findings, report);
  const findings = after.toSorted((a, b) => (`${a.subject} ${a.id}` < `${b.subject} ${b.id}` ? -1 : 1));
  try {
    writeWhole(dirname(file), { path: basename(file), content: jsonText({ ...before, findings }) });
  } catch (error) {
    throw new UsageError(`Cannot write ${file} (${messageOf(error)}). Choose another file.`);
  }
  const change = `${Math.abs(findings.length - before.findings.length)} ${edit === "write" ? "added" : "removed"}`;
  notify(`${shown(file)} holds ${counted(findings.length, "finding")}: ${change}.`);
  const shortfall = shortfallOf(report);
  if (shortfall !== undefined) warn(`the report is incomplete: ${shortfall}.`);
  return 0;
}

function readBaseline(file: string): { readonly findings: readonly KnownFinding[] } {
  const expected = { ...aBaseline, remedy: "It was left as it is. Name a baseline, or a new file to write." };
  const data = readJson(file, expected);
  if (isReport(data)) throw new UsageError(`${file} is a report, not a baseline. ${expected.remedy}`);
  return validated(baselineSchema, data, file, expected);
}

/** A fault that one version of the run has fixed stays while another still has it. */
function pruned(entries: readonly KnownFinding[], { fixed, findings }: Report): KnownFinding[] {
  return entries.filter(
    (entry) => !fixed.some((one) => isSameFault(one, entry)) || findings.some((one) => isSameFault(one, entry)),
  );
}
