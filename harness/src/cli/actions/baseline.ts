import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { BareFailure } from "../../model/results/declarations.js";
import { type KnownFinding, isSameFault, withFindings } from "../../model/results/known.js";
import type { Report } from "../../model/results/report.js";
import { baselineSchema } from "../../model/results/schema.js";
import { bareFailures, judgedIn } from "../../report/declarations.js";
import { jsonText, readJson, validated } from "../../report/json-file.js";
import { aBaseline, isReport } from "../../report/known.js";
import { readReport } from "../../report/read-report.js";
import { shortfallOf } from "../../report/verdict.js";
import { distinct } from "../../support/distinct.js";
import { UsageError, messageOf } from "../../support/errors.js";
import { counted } from "../../support/text.js";
import { writeWhole } from "../../support/write-files.js";
import type { Flags } from "../options.js";
import { notify, shown, warn } from "../print.js";
import { choicesOf } from "../settings.js";

interface Baseline {
  readonly format: 1;
  readonly findings: readonly KnownFinding[];
  readonly failures?: readonly BareFailure[];
}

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
  const before: Baseline = edit === "write" && !existsSync(file) ? { format: 1, findings: [] } : readBaseline(file);
  const after = edit === "write" ? withFindings(before.findings, report.findings) : pruned(before.findings, report);
  const findings = after.toSorted((a, b) => (`${a.subject} ${a.id}` < `${b.subject} ${b.id}` ? -1 : 1));
  const failures = editedFailures(edit, before.failures ?? [], report);
  const content = jsonText({ ...before, findings, failures: failures.length > 0 ? failures : undefined });
  try {
    writeWhole(dirname(file), { path: basename(file), content });
  } catch (error) {
    throw new UsageError(`Cannot write ${file} (${messageOf(error)}). Choose another file.`);
  }
  const growth = findings.length + failures.length - before.findings.length - (before.failures?.length ?? 0);
  const change = `${Math.abs(growth)} ${edit === "write" ? "added" : "removed"}`;
  const others = failures.length > 0 ? ` and ${counted(failures.length, "other failure")}` : "";
  notify(`${shown(file)} holds ${counted(findings.length, "finding")}${others}: ${change}.`);
  const shortfall = shortfallOf(report);
  if (shortfall !== undefined) warn(`the report is incomplete: ${shortfall}.`);
  return 0;
}

/** Those of `check` that have no finding. One is pruned once it has been seen to pass. */
function editedFailures(edit: "write" | "prune", before: readonly BareFailure[], report: Report): BareFailure[] {
  const keyOf = ({ name, language }: BareFailure): string => `${language} ${name}`;
  if (edit === "write") return distinct([...before, ...bareFailures(report)], keyOf);
  const passed = new Set(judgedIn(report).flatMap((each) => (each.verdict === "passed" ? [keyOf(each)] : [])));
  return before.filter((each) => !passed.has(keyOf(each)));
}

function readBaseline(file: string): Baseline {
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
