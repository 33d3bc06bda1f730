import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { type Remark, type Report, laneName } from "../../model/results/report.js";
import { projectPath } from "../../support/project-files.js";
import { exitCodeOf, extentOf, originLines, verdictOf } from "../verdict.js";
import { auditSection } from "./audit-section.js";
import { fixedSection, newCausesSection } from "./causes-section.js";
import { declarationsSection } from "./declarations-section.js";
import { findingsSection } from "./findings-section.js";
import { gateSection } from "./gate-section.js";
import { lanesSection } from "./lanes-section.js";
import { type Content, type Section, block, list, markup } from "./markup.js";
import { matrixSection } from "./matrix-section.js";
import { performanceSection } from "./performance-section.js";

/** The page's parts in order. One whose body is `false` is left out. */
const sections: readonly ((report: Report) => Section)[] = [
  declarationsSection,
  newCausesSection,
  ({ errors }) => ({ id: "errors", title: "Harness errors", body: remarks(errors) }),
  matrixSection,
  auditSection,
  performanceSection,
  findingsSection,
  fixedSection,
  gateSection,
  ({ notes }) => ({ id: "notes", title: "Notes", body: remarks(notes) }),
  lanesSection,
];

/** One file that needs no network. Its policy lets only our own style and script take effect. */
export function htmlReport(report: Report): string {
  const [style, script] = [asset("page.css"), asset("page.js")];
  const shown = sections.map((section) => section(report)).filter(({ body }) => body !== false);
  const tone = { 0: "pass", 1: "new", 3: "known" }[exitCodeOf(report)];
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src '${style.hash}'; script-src '${script.hash}'">
<title>bindcheck: ${verdictOf(report)}</title>
<style>${style}</style>
</head>
<body>
<header>
<h1>bindcheck</h1>
<p class="verdict ${tone}">${verdictOf(report)}</p>
<p class="quiet">${extentOf(report)}${originLines(report).map((line) => markup`<br>${line}`)}</p>
<nav aria-label="Sections">${shown.map(({ id, title }) => markup`<a href="#${id}">${title}</a> `)}</nav>
</header>
<main>
${shown.map(({ id, title, body }) => markup`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}</main>
<script type="module">${script}</script>
</body>
</html>
`.html;
}

function asset(name: string): { readonly html: string; readonly hash: string } {
  // A browser hashes the text after it has turned CRLF into LF.
  const html = readFileSync(projectPath("reports", "page", name), "utf8").replaceAll("\r\n", "\n");
  return { html, hash: `sha256-${createHash("sha256").update(html).digest("base64")}` };
}

function remarks(all: readonly Remark[]): Content {
  return list(all.map((one) => markup`<b>${laneName(one)}</b> ${one.message}${one.detail && block(one.detail)}`));
}
