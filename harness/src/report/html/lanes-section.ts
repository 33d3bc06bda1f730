import { featureMeanings, slots, typeClasses } from "../../model/capabilities.js";
import { type Coverage, type LaneReport, type Report, laneName } from "../../model/results/report.js";
import { counted } from "../../support/text.js";
import { leftOutText } from "../finding-text.js";
import { type Content, type Markup, type Section, block, grid, list, markup } from "./markup.js";

export function laneAnchor(report: Report, lane: LaneReport): string {
  return `lane-${report.lanes.indexOf(lane) + 1}`;
}

export function lanesSection(report: Report): Section {
  return { id: "lanes", title: "Coverage and limits", body: report.lanes.map((lane) => laneCard(report, lane)) };
}

function laneCard(report: Report, lane: LaneReport): Markup {
  const { coverage } = lane;
  const part = (title: string, body: Content): Content => body && markup`<h3>${title}</h3>${body}\n`;
  const extent = `${counted(lane.signatures, "signature")}, ${counted(lane.calls, "call")}`;
  const unchecked = lane.checks.filter(({ ran }) => !ran && lane.status === "ran");
  const parts = [
    part("Checks that did not run", list(unchecked.map(({ check, reason }) => `${check}: ${reason ?? "did not run"}`))),
    part("Limits: what a pass does not cover", list(lane.limits)),
    part("Left out", list(lane.leftOut.map((entry) => leftOutText(entry)))),
    part("Signatures by type and place", typeGrid(laneName(lane), coverage)),
    part("Signatures by feature", list(coverage.features.map((f) => [featureMeanings[f.feature], ": ", f.signatures]))),
    part(
      "Signatures by option",
      list((coverage.options ?? []).map(({ option, signatures }) => [option, ": ", signatures])),
    ),
    part("Awkward names and texts tried", list(coverage.names.map(({ position, tried }) => [position, ": ", tried]))),
    part("Not exercised", list(missingByReason(coverage))),
  ];
  return markup`<details id="${laneAnchor(report, lane)}">
<summary><b>${laneName(lane)}</b> <span class="quiet">${lane.status === "ran" ? extent : lane.status}</span></summary>
${lane.reason && block(lane.reason)}
${lane.toolchain && markup`<p>Toolchain (${lane.runner}): <code>${lane.toolchain}</code></p>`}
${lane.rustc && markup`<p>Library built by: <code>${lane.rustc}</code></p>`}
${lane.images?.map((image) => markup`<p>Image: <code>${image}</code></p>`)}
${parts}</details>\n`;
}

function typeGrid(lane: string, { types }: Coverage): Content {
  const counts = new Map(types.map(({ type, slot, signatures }) => [`${type} ${slot}`, signatures]));
  const columns = slots.filter((slot) => types.some((entry) => entry.slot === slot));
  const rows = typeClasses
    .filter((type) => types.some((entry) => entry.type === type))
    .map((type) => [type, ...columns.map((slot) => counts.get(`${type} ${slot}`) ?? "–")]);
  return rows.length > 0 && grid(`Coverage of ${lane}`, ["Type", ...columns], rows);
}

function missingByReason({ missing }: Coverage): Markup[] {
  return [...new Set(missing.map(({ reason }) => reason))].map((reason) => {
    const whats = missing.filter((entry) => entry.reason === reason).map(({ what }) => what);
    return markup`${reason}: <span class="quiet">${whats.join(", ")}</span>`;
  });
}
