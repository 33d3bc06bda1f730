import type { CatalogueEntry } from "../model/results/known.js";
import { counted, oneLine } from "../support/text.js";
import { code, fenced, tableHead, tableRow } from "./markdown.js";

type Cause = readonly [CatalogueEntry, ...CatalogueEntry[]];

/** The text of `docs/findings.md`. */
export function cataloguePage(entries: readonly CatalogueEntry[]): string {
  const causes = causesOf(entries);
  const subjects = [...new Set(entries.map(({ subject }) => subject))].sort();
  const ofSubject = (subject: string): Cause[] => causes.filter(([first]) => first.subject === subject);
  const rows = subjects.map((subject) => subjectRow(subject, ofSubject(subject)));
  const head = tableHead(["Subject", "Newest version", "Causes in it", "Causes in all", "Findings"]);
  return [
    "# Known findings\n",
    `The catalogue in \`reports/known/\` holds ${counted(causes.length, "distinct cause")}, in ` +
      `${counted(entries.length, "finding")}: a cause that shows in several lanes has a finding in each. ` +
      "`bindcheck replay ID` runs one again. `npx zx ci/catalogue.mjs` writes this page.\n",
    ...(rows.length > 0 ? [head + rows.join("")] : []),
    ...subjects.flatMap((subject) => [`## ${subject}\n`, ...ofSubject(subject).flatMap(causeParts)]),
  ].join("\n");
}

function subjectRow(subject: string, causes: readonly Cause[]): string {
  const seen = causes.flat().flatMap(({ versions }) => versions);
  const [newest = ""] = seen.sort((a, b) => b.localeCompare(a, "en", { numeric: true }));
  const current = causes.filter((cause) => cause.some(({ versions }) => versions.includes(newest)));
  return tableRow([subject, newest, ...[current, causes, causes.flat()].map(({ length }) => String(length))]);
}

function causesOf(entries: readonly CatalogueEntry[]): Cause[] {
  const causes = new Map<string, Cause>();
  for (const entry of entries) {
    const key = JSON.stringify([entry.subject, entry.cause ?? [entry.id]]);
    const before = causes.get(key);
    causes.set(key, before ? [...before, entry] : [entry]);
  }
  return [...causes.values()];
}

function causeParts(cause: Cause): string[] {
  const [first] = cause;
  const explanations = new Set(cause.flatMap(({ explanation }) => explanation ?? []));
  const names = [...new Set(cause.flatMap((entry) => entry.names ?? []))];
  const rows = cause.map(({ id, language, check, versions }) =>
    tableRow([code(id), language, check, versions.join(", ")]),
  );
  return [
    `### ${oneLine(first.title).replace(/[\\`*_[\]<>&~#$]/g, "\\$&")}\n`,
    // Explanations are written for this page, in Markdown.
    ...[...explanations].map((explanation) => `${explanation}\n`),
    tableHead(["Id", "Language", "Check", "Versions"]) + rows.join(""),
    ...(names.length > 0 ? [`Seen with: ${names.map(code).join(", ")}\n`] : []),
    `<details><summary>Smallest interface</summary>\n\n${fenced(first.interface, "yaml")}\n</details>\n`,
  ];
}
