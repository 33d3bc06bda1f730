import { type Finding, type Fixed, type Report, placeName } from "../../model/results/report.js";
import { byCause, fixedCauses, lanesText, severityText } from "../by-cause.js";
import { findingAnchor } from "./findings-section.js";
import { type Content, type Section, list, markup } from "./markup.js";

function links(report: Report, findings: readonly Finding[]): Content {
  return findings.map((finding) => markup` <a href="#${findingAnchor(report, finding)}">${placeName(finding)}</a>`);
}

/** The first thing on the page. */
export function newCausesSection(report: Report): Section {
  const items = byCause(report, false).map(
    ({ cause, lead, others }) => markup`<span class="mark new">${severityText(cause)}</span> <b>${cause.title}</b>
<span class="quiet">${lead.subject}, in</span>${links(report, [lead, ...others])}`,
  );
  return { id: "causes", title: "New causes", body: list(items) };
}

export function fixedSection(report: Report): Section {
  const where = (fixed: readonly Fixed[]): Content =>
    markup`${lanesText(fixed)} (<code>${fixed.map(({ id }) => id).join(", ")}</code>)`;
  const items = fixedCauses(report).map(({ title, fixed, remain }) =>
    remain.length === 0
      ? markup`<b>${title}</b> ${where(fixed)}`
      : markup`<b>${title}</b> Only in part. Fixed in ${where(fixed)}, and still in${links(report, remain)}`,
  );
  return { id: "fixed", title: "Fixed", body: list(items) };
}
