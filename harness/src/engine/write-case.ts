import { chmod } from "node:fs/promises";
import { join } from "node:path";
import { casePage } from "../checks/case/case-files.js";
import type { KnownFinding } from "../model/results/known.js";
import type { Finding } from "../model/results/report.js";
import type { Files } from "../support/project-files.js";
import { writeFiles } from "../support/write-files.js";

export async function writeCase(out: string, finding: Finding, files: Files, toolchain: string): Promise<void> {
  const { id, subject, version, language, check, title, names, explanation, cause, severity, reproduction } = finding;
  const stored: KnownFinding = {
    id,
    subject,
    language,
    check,
    title,
    versions: [version],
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
    "README.md": casePage(finding, files["crate/src/lib.rs"], toolchain),
    "interface.yml": finding.interface,
    "finding.json": `${JSON.stringify({ format: 1, version, ...stored }, undefined, 2)}\n`,
  });
  await chmod(join(folder, "run.sh"), 0o755);
}
