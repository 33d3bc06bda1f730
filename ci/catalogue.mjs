#!/usr/bin/env zx
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createJiti } from "jiti";
import { echo, fs } from "zx";

const usage = `Stores findings of a report as witnesses, in reports/known/, and writes docs/findings.md.

npx zx ci/catalogue.mjs [REPORT ID...] [--root DIR]

  REPORT  a report's folder; without one, only the page is written
  ID      the start of a finding's id
  --root  the folder that holds reports/ and docs/ (default: this checkout)

A witness counts once a cause lists it. See docs/known.md.`;

const jiti = createJiti(import.meta.url);
const source = (/** @type {string} */ path) => jiti.import(`../harness/src/${path}.ts`);
const { asKnown, isSameFault, platformsOfBoth } = await source("model/results/known");
const { loadCatalogue } = await source("report/known");
const { cataloguePage } = await source("report/catalogue-page");
const { jsonText } = await source("report/json-file");
const { readReport } = await source("report/read-report");
const { subjects } = await source("subjects/registry");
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
  const options = { root: { type: "string" }, help: { type: "boolean" } };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const { root = projectPath(), help } = values;
  const [report, ...ids] = positionals;
  if (help) return echo(usage);
  if (report !== undefined && ids.length === 0) throw new Error("Name the findings to store.");

  const folder = join(root, "reports", "known");
  const all = report === undefined ? [] : readReport(report).findings;
  for (const finding of ids.flatMap((start) => named(all, start))) {
    const before = loadCatalogue(folder).find((old) => isSameFault(old, finding));
    // A witness that is there keeps its case. What it means is for its cause's file to say.
    const { cause, severity, explanation, ...witness } = before ?? asKnown(finding);
    const versions = [...new Set([...witness.versions, finding.version])];
    const platforms = platformsOfBoth(witness, asKnown(finding));
    fs.outputFileSync(
      join(folder, witness.subject, `${witness.id}.json`),
      jsonText({ format: 1, ...witness, versions, platforms }),
    );
    echo(
      `${before ? "updated" : "added  "} ${witness.subject}/${witness.id}  ${witness.language}  ${oneLine(witness.title)}`,
    );
  }
  fs.outputFileSync(join(root, "docs", "findings.md"), cataloguePage(subjects, loadCatalogue(folder)));
}

try {
  // Under zx the script's own path is one of the arguments; under node it is not.
  main(process.argv.slice(process.argv.findIndex((word) => word.endsWith("catalogue.mjs")) + 1));
} catch (error) {
  console.error(`error: ${printable(error.message)}`);
  process.exitCode = 2;
}
