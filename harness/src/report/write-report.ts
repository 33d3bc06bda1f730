import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import type { Finding, Report } from "../model/results/report.js";
import { HarnessError, messageOf } from "../support/errors.js";
import type { OutFile } from "../support/write-files.js";
import { htmlReport } from "./html/page.js";
import { jsonText } from "./json-file.js";
import { junitReport } from "./junit.js";
import { markdownReport } from "./markdown.js";
import { checkOutFolder, freePaths, holdingFolder, replaceOwnFiles } from "./out-folder.js";
import { sarifReport } from "./sarif.js";

const formats: Readonly<Record<string, (report: Report) => string>> = {
  "report.json": jsonText,
  "report.html": htmlReport,
  "report.md": markdownReport,
  "report.junit.xml": junitReport,
  "report.sarif": (report) => jsonText(sarifReport(report)),
};

/** The work was done, and its report could not be written. The folder still holds the last one. */
export class ReportNotWritten extends HarnessError {
  constructor(
    readonly report: Report,
    out: string,
    cause: unknown,
  ) {
    super(`The report could not be written to ${out}: ${messageOf(cause)}`, { cause });
  }
}

/**
 * Writes every format, and copies each finding's case folder from where `caseSource` says it is. Returns the report as
 * written: a case gets another folder when the user's files, or another case, are in its own.
 */
export type ReportWriter = (report: Report, caseSource: (finding: Finding) => string) => Report;

/** Does some work that ends in a report. A bad `out` is refused before it starts, so that no run is lost to it. */
export async function reportingTo<T>(out: string, work: (write: ReportWriter) => Promise<T> | T): Promise<T> {
  checkOutFolder(out, Object.keys(formats));
  const write: ReportWriter = (report, caseSource) => {
    try {
      return writeReport(report, out, caseSource);
    } catch (error) {
      throw new ReportNotWritten(report, out, error);
    }
  };
  return holdingFolder(out, async () => work(write));
}

function writeReport(report: Report, out: string, caseSource: (finding: Finding) => string): Report {
  checkOutFolder(out, Object.keys(formats));
  const isFree = freePaths(out);
  const cases = new Map<string, OutFile[]>();
  const findings = report.findings.map((finding) => {
    const files = filesBelow(caseSource(finding));
    for (let attempt = 1; ; attempt++) {
      const folder = `cases/${finding.id}${attempt === 1 ? "" : `-${attempt}`}`;
      const moved = files.map((file) => ({ ...file, path: `${folder}/${file.path}` }));
      if (cases.has(folder) || !moved.every(({ path }) => isFree(path))) continue;
      cases.set(folder, moved);
      return { ...finding, case: folder };
    }
  });
  const written = { ...report, findings };
  const pages = Object.entries(formats).map(([path, render]) => ({ path, content: render(written) }));
  replaceOwnFiles(out, [...[...cases.values()].flat(), ...pages]);
  return written;
}

function filesBelow(folder: string): OutFile[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => ({
      path: relative(folder, file).split(sep).join("/"),
      content: readFileSync(file),
      // CI artifacts lose their modes on the way to a merge.
      mode: file.endsWith(".sh") ? 0o755 : statSync(file).mode & 0o777,
    }));
}
