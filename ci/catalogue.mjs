#!/usr/bin/env zx
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createJiti } from "jiti";
import { echo, fs } from "zx";

const usage = `Adds a report's findings to the catalogue, and writes docs/findings.md.

npx zx ci/catalogue.mjs [REPORT [ID...]] [--explanation TEXT] [--cause KEY] [--root DIR]

  REPORT         a report's folder; without one, only the page is written
  ID             the start of a finding's id (default: every finding)
  --explanation  for the findings named, or else for the new ones; Markdown
  --cause        a key that the findings of one fault in several lanes share
  --root         the folder that holds reports/ and docs/ (default: this checkout)`;

const jiti = createJiti(import.meta.url);
const source = (/** @type {string} */ path) => jiti.import(`../harness/src/${path}.ts`);
const { isSameFault, withFindings } = await source("model/results/known");
const { loadCatalogue } = await source("report/known");
const { cataloguePage } = await source("report/catalogue-page");
const { jsonText } = await source("report/json-file");
const { readReport } = await source("report/read-report");
const { oneLine, printable } = await source("support/text");
const { projectPath } = await source("support/project-files");

/**
 * @param {import("../harness/src/model/results/report.js").Finding[]} findings
 * @param {string} start
 */
function named(findings, start) {
  const matches = findings.filter(({ id }) => id.startsWith(start));
  const count = new Set(matches.map(({ id }) => id)).size;
  if (count !== 1) throw new Error(`"${start}" is the start of ${count} ids in the report. It must fit exactly one.`);
  return matches;
}

/** @param {string[]} args */
function main(args) {
  const text = { type: "string" };
  const options = { explanation: text, cause: text, root: text, help: { type: "boolean" } };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const { root = projectPath(), help, ...annotations } = values;
  const [report, ...ids] = positionals;
  if (help) return echo(usage);
  if (report === undefined && Object.keys(annotations).length > 0)
    throw new Error("Name the report to take them from.");

  const folder = join(root, "reports", "known");
  const all = report === undefined ? [] : readReport(report).findings;
  const chosen = ids.length > 0 ? ids.flatMap((start) => named(all, start)) : all;
  const before = loadCatalogue(folder);
  for (const entry of withFindings(before, chosen)) {
    if (!chosen.some((finding) => isSameFault(finding, entry))) continue;
    const isNew = !before.some((old) => isSameFault(old, entry));
    const annotated = { format: 1, ...entry, ...((isNew || ids.length > 0) && annotations) };
    fs.outputFileSync(join(folder, entry.subject, `${entry.id}.json`), jsonText(annotated));
    echo(`${isNew ? "added  " : "updated"} ${entry.subject}/${entry.id}  ${oneLine(entry.title)}`);
  }
  fs.outputFileSync(join(root, "docs", "findings.md"), cataloguePage(loadCatalogue(folder)));
}

try {
  // Under zx the script's own path is one of the arguments; under node it is not.
  main(process.argv.slice(process.argv.findIndex((word) => word.endsWith("catalogue.mjs")) + 1));
} catch (error) {
  console.error(`error: ${printable(error.message)}`);
  process.exitCode = 2;
}
