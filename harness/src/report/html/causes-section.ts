import { causeIdOf, causesOf } from "../../model/results/causes.js";
import type { CauseReport, Report } from "../../model/results/report.js";
import { findingAnchor } from "./findings-section.js";
import { type Markup, type Section, list, markup } from "./markup.js";

export function causesSection(report: Report): Section {
  const items = causesOf(report.findings, report.causes).map((cause) => causeItem(report, cause));
  return { id: "causes", title: "Causes", body: list(items) };
}

function causeItem(report: Report, { id, title, severity, known, proof }: CauseReport): Markup {
  const status = known ? "known" : "new";
  const links = report.findings
    .filter((finding) => causeIdOf(finding) === id)
    .map((finding) => markup` <a href="#${findingAnchor(report, finding)}">${finding.language}</a>`);
  return markup`<span class="mark ${status}">${status}</span> <b>${title}</b>
<span class="quiet">${severity} · <code>${id}</code>${proof && ` · proved by ${proof}`} · in</span>${links}`;
}
