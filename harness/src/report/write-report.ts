import { existsSync, mkdirSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { lock } from "proper-lockfile";
import type { Finding, Report } from "../model/results/report.js";
import type { OutFile } from "../support/write-files.js";
import { htmlReport } from "./html/page.js";
import { jsonText } from "./json-file.js";
import { junitReport } from "./junit.js";
import { markdownReport } from "./markdown.js";
import { checkOutFolder, freePaths, replaceOwnFiles } from "./out-folder.js";
import { sarifReport } from "./sarif.js";

const formats: Readonly<Record<string, (report: Report) => string>> = {
  "report.json": jsonText,
  "report.html": htmlReport,
  "report.md": markdownReport,
  "report.junit.xml": junitReport,
  "report.sarif": (report) => jsonText(sarifReport(report)),
};

/** Call before the work starts, so that no run is lost to a bad `--out`. */
export function checkOut(out: string): void {
  checkOutFolder(out, Object.keys(formats));
}

/**
 * Writes every format to `out`, and copies each finding's case folder there from where `caseSource` says it is.
 * Returns the report as written: a case gets another folder when the user's files, or another case, are in its own.
 */
export async function writeReport(
  report: Report,
  out: string,
  caseSource: (finding: Finding) => string,
): Promise<Report> {
  mkdirSync(out, { recursive: true });
  const release = await lock(out, {
    lockfilePath: join(out, ".bindcheck.lock"),
    retries: { retries: 60, factor: 1, minTimeout: 250 },
  });
  try {
    checkOut(out);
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
  } finally {
    await release();
  }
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
