import { type Finding, type Report, laneName } from "../../model/results/report.js";
import { replayCommand, seenText } from "../finding-text.js";
import { type Content, type Markup, type Section, block, markup } from "./markup.js";

export function findingAnchor(report: Report, finding: Finding): string {
  const place = report.findings.filter(({ id }) => id === finding.id).indexOf(finding);
  return `finding-${finding.id}${place > 0 ? `-${place + 1}` : ""}`;
}

export function findingsSection(report: Report): Section {
  const findings = report.findings.toSorted((a, b) => Number(a.known) - Number(b.known));
  const body =
    findings.length === 0
      ? markup`<p>None.</p>`
      : [filters(findings), findings.map((finding) => findingCard(report, finding))];
  return { id: "findings", title: "Findings", body };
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

function findingCard(report: Report, finding: Finding): Markup {
  const status = statusOf(finding);
  const folder = finding.case.split("/").map(encodeURIComponent).join("/");
  const part = (title: string, text: string | undefined): Content => text && markup`<h3>${title}</h3>${block(text)}`;
  return markup`<details class="finding" id="${findingAnchor(report, finding)}" data-status="${status}"
data-lane="${laneName(finding)}" data-check="${finding.check}">
<summary><span class="mark ${status}">${status}</span> <b>${finding.title}</b>
<span class="quiet">${finding.check} · ${laneName(finding)} · <code>${finding.id}</code></span></summary>
${finding.explanation && markup`<p>${finding.explanation}</p>`}
${block(finding.detail)}
${part("Names", finding.names?.join(", "))}
${part("Interface", finding.interface)}
${part("Replay", replayCommand(report, finding))}
<p class="quiet">${seenText(finding)} Case folder: <a href="./${folder}/">${finding.case}</a></p>
</details>\n`;
}
