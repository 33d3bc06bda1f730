import { type Finding, type Report, laneName } from "../../model/results/report.js";
import { type Shown, byCause, inOrderOfCause, severityText } from "../by-cause.js";
import { replayCommand, seenText } from "../finding-text.js";
import { type Content, type Markup, type Section, block, markup } from "./markup.js";

export function findingAnchor(report: Report, finding: Finding): string {
  const place = report.findings.filter(({ id }) => id === finding.id).indexOf(finding);
  return `finding-${finding.id}${place > 0 ? `-${place + 1}` : ""}`;
}

export function findingsSection(report: Report): Section {
  const causes = [...byCause(report, false), ...byCause(report, true)];
  const body =
    causes.length === 0
      ? markup`<p>None.</p>`
      : [filters(inOrderOfCause(report)), causes.map((shown) => causeGroup(report, shown))];
  return { id: "findings", title: "Findings by cause", body };
}

function statusOf(finding: Finding): string {
  return finding.known ? "known" : "new";
}

/** Hidden until the script shows it: without a script the page is whole, only unfiltered. */
function filters(findings: readonly Finding[]): Markup {
  const select = (name: string, label: string, valueOf: (finding: Finding) => string): Markup => {
    const options = [...new Set(findings.map(valueOf))].map(
      (value) => markup`<option value="${value}">${value}</option>`,
    );
    return markup`<label>${label} <select name="${name}"><option value="">all</option>${options}</select></label>\n`;
  };
  return markup`<form id="filters" role="search" hidden>
${select("status", "Status", statusOf)}${select("lane", "Lane", laneName)}${select("check", "Check", ({ check }) => check)}
<label>Text <input name="text" type="search"></label>
<button type="button" name="clear">Show all</button> <output name="count"></output>
</form>`;
}

function causeGroup(report: Report, { cause, lead, others }: Shown): Markup {
  const status = statusOf(lead);
  return markup`<div class="cause">
<h3><span class="mark ${status}">${status} ${severityText(cause)}</span> ${cause.title}</h3>
<p class="quiet"><code>${cause.id}</code>${cause.proof && ` · proved by ${cause.proof}`}</p>
${cause.explanation && markup`<p>${cause.explanation}</p>`}
${[lead, ...others].map((finding) => findingCard(report, finding))}</div>\n`;
}

function findingCard(report: Report, finding: Finding): Markup {
  const status = statusOf(finding);
  const folder = finding.case.split("/").map(encodeURIComponent).join("/");
  const part = (title: string, text: string | undefined): Content => text && markup`<h4>${title}</h4>${block(text)}`;
  return markup`<details class="finding" id="${findingAnchor(report, finding)}" data-status="${status}"
data-lane="${laneName(finding)}" data-check="${finding.check}">
<summary><b>${laneName(finding)}</b> ${finding.title}
<span class="quiet">${finding.check} · <code>${finding.id}</code></span></summary>
${block(finding.detail)}
${part("Names", finding.names?.join(", "))}
${part("Interface", finding.interface)}
${part("Replay", replayCommand(report, finding))}
<p class="quiet">${seenText(finding)} Case folder: <a href="./${folder}/">${finding.case}</a></p>
</details>\n`;
}
