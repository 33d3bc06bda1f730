import { type Cause, proofsOf } from "../model/cause.js";
import type { KnownFinding } from "../model/results/known.js";
import { severities } from "../model/results/report.js";
import type { Subject } from "../subjects/subject.js";
import { counted, oneLine } from "../support/text.js";
import { code, fenced, tableHead, tableRow } from "./markdown.js";

type Catalogued = Pick<Subject, "name" | "causes">;

/** The text of `docs/findings.md`. */
export function cataloguePage(all: readonly Catalogued[], witnesses: readonly KnownFinding[]): string {
  const subjects = all.filter(({ causes = [] }) => causes.length > 0).sort((a, b) => a.name.localeCompare(b.name));
  const head = tableHead(["Subject", "Newest version", "Causes in it", "Causes in all", "Witnesses"]);
  const causes = subjects.flatMap((subject) => subject.causes ?? []);
  return [
    "# Known causes\n",
    `The catalogue holds ${counted(causes.length, "cause")}. Each has a witness, a small failing case, for every lane ` +
      "that it shows in, and `bindcheck replay ID` runs one. [Known and new](known.md) says how a failure is proved " +
      "to have one of them. Titles, severities and explanations are model-labelled. `npx zx ci/catalogue.mjs` writes this page.\n",
    head + subjects.map(subjectRow).join(""),
    ...subjects.flatMap(({ name, causes: own = [] }) => [
      `## ${name}\n`,
      ...own
        .toSorted((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity))
        .flatMap((cause) =>
          causeParts(
            cause,
            witnesses.filter(({ subject }) => subject === name),
          ),
        ),
    ]),
  ].join("\n");
}

function witnessIds({ witnesses }: Cause): string[] {
  return Object.values(witnesses).flat();
}

function subjectRow({ name, causes = [] }: Catalogued): string {
  const [newest = ""] = causes
    .flatMap(({ versions }) => versions)
    .sort((a, b) => b.localeCompare(a, "en", { numeric: true }));
  const current = causes.filter(({ versions }) => versions.includes(newest));
  return tableRow([name, newest, ...[current, causes, causes.flatMap(witnessIds)].map(({ length }) => String(length))]);
}

function causeParts(cause: Cause, ofSubject: readonly KnownFinding[]): string[] {
  const { id, title, severity, explanation, versions, witnesses } = cause;
  const proofs = [...new Set(proofsOf(cause).map(({ kind }) => kind))].join(" and ");
  const lanes = Object.entries(witnesses).map(([language, ids]) => `${language} ${ids.map(code).join(" ")}`);
  const [smallest] = ofSubject
    .filter((each) => witnessIds(cause).includes(each.id))
    .sort((a, b) => a.interface.length - b.interface.length);
  // Titles and explanations are written for this page, in Markdown.
  return [
    `### ${oneLine(title)}\n`,
    `${code(id)}: ${severity}, in ${versions.join(", ")}. Proved by ${proofs}.\n`,
    `${explanation}\n`,
    `Witnesses: ${lanes.join("; ")}.\n`,
    ...(smallest
      ? [`<details><summary>Smallest interface</summary>\n\n${fenced(smallest.interface, "yaml")}\n</details>\n`]
      : []),
  ];
}
