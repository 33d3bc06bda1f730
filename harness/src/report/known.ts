import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { KnownFinding } from "../engine/options.js";
import { projectPath } from "../support/project-files.js";
import { type Expected, readJson, readValid, validated } from "./json-file.js";
import { aReport } from "./read-report.js";
import type { Finding } from "./report.js";
import { baselineSchema, entrySchema, reportSchema } from "./schema.js";

export interface CatalogueEntry extends KnownFinding {
  readonly cause?: string;
}

export const aBaseline: Expected = { what: "a baseline", remedy: "Write one with `bindcheck baseline write FILE`." };

/** The findings that `--known` names: the shipped catalogue when absent, `none`, or a baseline or report file. */
export function loadKnown(choice: string | undefined): readonly KnownFinding[] {
  if (choice === undefined) return loadCatalogue();
  if (choice === "none") return [];
  const data = readJson(choice, aBaseline);
  return isReport(data)
    ? withFindings([], validated(reportSchema, data, choice, aReport).findings)
    : validated(baselineSchema, data, choice, aBaseline).findings;
}

export function isReport(data: unknown): boolean {
  return typeof data === "object" && data !== null && "lanes" in data;
}

export function loadCatalogue(folder = projectPath("reports", "known")): readonly CatalogueEntry[] {
  if (!existsSync(folder)) return [];
  const expected = { what: "an entry of the catalogue", remedy: "Restore the file, or pass `--known none`." };
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".json"))
    .sort()
    .map((path) => readValid(entrySchema, join(folder, path), expected));
}

export function knownOf(finding: Finding): KnownFinding {
  const { id, subject, language, check, title, names, explanation, reproduction } = finding;
  return {
    ...{ id, subject, language, check, title, versions: [finding.version] },
    ...(explanation !== undefined && { explanation }),
    ...(names !== undefined && { names }),
    interface: finding.interface,
    reproduction,
  };
}

export function isSameFault(a: Pick<Finding, "id" | "subject">, b: Pick<Finding, "id" | "subject">): boolean {
  return a.id === b.id && a.subject === b.subject;
}

/** Adds findings. An entry that is there already keeps its case and text, and gains versions, names and patterns. */
export function withFindings(known: readonly CatalogueEntry[], findings: readonly Finding[]): CatalogueEntry[] {
  return findings
    .map(knownOf)
    .reduce(
      (entries, added) =>
        entries.some((entry) => isSameFault(entry, added))
          ? entries.map((entry) => (isSameFault(entry, added) ? widened(entry, added) : entry))
          : [...entries, added],
      [...known],
    );
}

function widened(entry: CatalogueEntry, added: KnownFinding): CatalogueEntry {
  const names = [...new Set([...(entry.names ?? []), ...(added.names ?? [])])].sort();
  const patterns = [...entry.reproduction.patterns, ...added.reproduction.patterns];
  const distinct = new Map(patterns.map((pattern) => [JSON.stringify(pattern.toSorted()), pattern]));
  return {
    ...entry,
    versions: [...new Set([...entry.versions, ...added.versions])],
    ...(names.length > 0 && { names }),
    reproduction: { ...entry.reproduction, patterns: [...distinct.values()] },
  };
}
