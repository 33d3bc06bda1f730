import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import semver from "semver";
import { type KnownFinding, asKnown } from "../model/results/known.js";
import { caseSchema } from "../model/results/schema.js";
import { distinct } from "../support/distinct.js";
import { UsageError } from "../support/errors.js";
import { readValid } from "./json-file.js";
import { readReport } from "./read-report.js";

export interface FoundCase {
  readonly finding: KnownFinding;
  /** Absent when an entry names none. */
  readonly version?: string;
  /** The folder of the report that it belongs to, if it does. */
  readonly reportFolder?: string;
}

/** `name` is a case folder, or the start of an id in the report in `out`, or else in `known`. */
export function findCase(name: string, out: string, known: readonly KnownFinding[]): FoundCase {
  const folder = basename(name) === "finding.json" ? dirname(name) : name;
  if (/[/\\]/.test(name) || existsSync(join(folder, "finding.json"))) return caseIn(resolve(folder));
  const reported = existsSync(join(out, "report.json")) ? readReport(out).findings : [];
  const sources: FoundCase[][] = [
    // One platform stands for all on which a version has it.
    distinct(reported, ({ subject, version, id }) => `${subject} ${version} ${id}`).map((finding) => ({
      finding: asKnown(finding),
      version: finding.version,
      reportFolder: out,
    })),
    known.map((finding) => ({ finding, version: newest(finding.versions) })),
  ];
  const [only, ...others] =
    [
      ...sources.map((cases) => cases.filter(({ finding }) => finding.id === name)),
      ...sources.map((cases) => cases.filter(({ finding }) => finding.id.startsWith(name))),
    ].find((matches) => matches.length > 0) ?? [];
  if (only === undefined) {
    throw new UsageError(
      `No finding's id starts with "${name}", in ${join(out, "report.json")} or among the known findings. ` +
        "Name the report's folder with --out, or give a case folder.",
    );
  }
  if (others.length === 0) return only;
  const lines = [only, ...others].map(({ finding: { id, subject, title }, version = "" }) => {
    return `  ${id}  ${subject} ${version}  ${title}`;
  });
  throw new UsageError(
    [`"${name}" fits several findings. Give more of the id, or a case folder.`, ...lines].join("\n"),
  );
}

function caseIn(folder: string): FoundCase {
  const expected = { what: "a finding", remedy: "Name a folder in a report's `cases`, or a finding's id." };
  const { format, version, ...finding } = readValid(caseSchema, join(folder, "finding.json"), expected);
  const above = dirname(dirname(folder));
  return { finding, version, ...(existsSync(join(above, "report.json")) && { reportFolder: above }) };
}

/** A checkout's version is a release's with `+` and a digest, and cannot be installed by that name. */
export function isOfCheckout(version: string): boolean {
  return version.includes("+");
}

function newest(versions: readonly string[]): string | undefined {
  return (
    semver.maxSatisfying(
      versions.filter((version) => !isOfCheckout(version)),
      "*",
    ) ?? versions.at(-1)
  );
}
