import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { qualifiedId } from "../model/cause.js";
import type { BareFailure } from "../model/results/declarations.js";
import { type KnownFinding, isSameFault, withFindings } from "../model/results/known.js";
import { baselineSchema, entrySchema, reportSchema } from "../model/results/schema.js";
import { subjects } from "../subjects/registry.js";
import { projectPath } from "../support/project-files.js";
import { bareFailures } from "./declarations.js";
import { type Expected, readJson, readValid, validated } from "./json-file.js";
import { aReport } from "./read-report.js";

export const aBaseline: Expected = { what: "a baseline", remedy: "Write one with `bindcheck baseline write FILE`." };

/** The findings that `--known` names: the shipped catalogue when absent, `none`, or a baseline or report file. */
export function loadKnown(choice: string | undefined): readonly KnownFinding[] {
  if (choice === undefined) return loadCatalogue();
  if (choice === "none") return [];
  const data = readJson(choice, aBaseline);
  return withCatalogued(
    isReport(data)
      ? withFindings([], validated(reportSchema, data, choice, aReport).findings)
      : validated(baselineSchema, data, choice, aBaseline).findings,
  );
}

/** The failures of a project that `--known` accepts, and that have no finding. */
export function loadFailures(choice: string | undefined): readonly BareFailure[] {
  if (choice === undefined || choice === "none") return [];
  const data = readJson(choice, aBaseline);
  return isReport(data)
    ? bareFailures(validated(reportSchema, data, choice, aReport))
    : (validated(baselineSchema, data, choice, aBaseline).failures ?? []);
}

/** A stored finding whose very case the catalogue has takes the catalogue's cause, and so its proof. */
export function withCatalogued(stored: readonly KnownFinding[]): KnownFinding[] {
  const catalogue = loadCatalogue();
  return stored.map((entry) => {
    const witness = catalogue.find((each) => isSameFault(each, entry));
    const isIt =
      witness?.interface === entry.interface &&
      isDeepStrictEqual(witness.reproduction.scenarios, entry.reproduction.scenarios);
    return isIt
      ? { explanation: witness.explanation, ...entry, cause: witness.cause, severity: witness.severity }
      : entry;
  });
}

/** A witness's file holds only its case. The rest is its cause's. */
function described(witness: KnownFinding): KnownFinding {
  const { id, subject, language } = witness;
  const causes = subjects.find(({ name }) => name === subject)?.causes;
  const cause = causes?.find(({ witnesses }) => witnesses[language]?.includes(id));
  if (cause === undefined) return witness;
  return { ...witness, cause: qualifiedId(subject, cause), severity: cause.severity, explanation: cause.explanation };
}

export function isReport(data: unknown): boolean {
  return typeof data === "object" && data !== null && "lanes" in data;
}

/** The witnesses of every catalogued cause. */
export function loadCatalogue(folder = projectPath("reports", "known")): readonly KnownFinding[] {
  if (!existsSync(folder)) return [];
  const expected = { what: "an entry of the catalogue", remedy: "Restore the file, or pass `--known none`." };
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".json"))
    .sort()
    .map((path) => described(readValid(entrySchema, join(folder, path), expected)));
}
