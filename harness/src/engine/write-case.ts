import { chmod } from "node:fs/promises";
import { join } from "node:path";
import { type CaseStory, casePage } from "../checks/case/case-page.js";
import { type KnownFinding, platformsOf } from "../model/results/known.js";
import type { CauseReport, Finding, Remark } from "../model/results/report.js";
import { about } from "../subjects/resolve.js";
import { messageOf } from "../support/errors.js";
import type { Files } from "../support/project-files.js";
import { writeFiles } from "../support/write-files.js";
import type { ConfirmedFinding } from "../triage/confirmed-finding.js";
import type { SubjectRun } from "./subject-run.js";

interface Found {
  readonly run: SubjectRun;
  readonly entry: ConfirmedFinding;
  readonly finding: Finding;
}

/** Returns an error for each folder that could not be written. Its finding stands all the same. */
export async function writeCases(
  out: string,
  all: readonly Found[],
  causes: readonly CauseReport[],
): Promise<Remark[]> {
  const unwritten: Remark[] = [];
  for (const found of all) {
    const { id, language } = found.finding;
    try {
      await writeCase(out, storyOf(found, causes), found.entry.caseFiles());
    } catch (error) {
      const message = `the case folder of ${id} could not be written: ${messageOf(error)}`;
      unwritten.push({ ...about(found.run.subject), language, message });
    }
  }
  return unwritten;
}

function storyOf({ run, entry, finding }: Found, causes: readonly CauseReport[]): CaseStory {
  const { source } = run.subject;
  const own = run.lanes.find(({ testbed }) => testbed.language === finding.language);
  return {
    ...{ finding, confirmed: entry.confirmed, repro: entry.repro, checkout: source.checkout?.root },
    title: causes.find(({ id }) => id === finding.cause)?.title ?? finding.title,
    tools: own?.tools ?? { rustc: run.lanes.find(({ tools }) => tools)?.tools?.rustc },
  };
}

async function writeCase(out: string, story: CaseStory, files: Files): Promise<void> {
  const { finding } = story;
  const { id, subject, version, language, check, title, names, explanation, cause, severity, reproduction } = finding;
  const stored: KnownFinding = {
    id,
    subject,
    language,
    check,
    title,
    versions: [version],
    ...platformsOf(finding),
    cause,
    severity,
    names,
    explanation,
    interface: finding.interface,
    reproduction,
  };
  const folder = join(out, finding.case);
  await writeFiles(folder, {
    ...files,
    "README.md": casePage(story),
    "interface.yml": finding.interface,
    "finding.json": `${JSON.stringify({ format: 1, version, ...stored }, undefined, 2)}\n`,
  });
  await chmod(join(folder, "run.sh"), 0o755);
}
