import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type CatalogueEntry, type KnownFinding, withFindings } from "../model/results/known.js";
import { baselineSchema, entrySchema, reportSchema } from "../model/results/schema.js";
import { projectPath } from "../support/project-files.js";
import { type Expected, readJson, readValid, validated } from "./json-file.js";
import { aReport } from "./read-report.js";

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
