import type { FileChange, Report } from "../../model/results/report.js";
import { changeText, gateLaneText } from "../gate-text.js";
import { type Markup, type Section, block, list, markup } from "./markup.js";

export function gateSection({ gate }: Report): Section {
  const lanes = gate?.lanes ?? [];
  const body = list(
    lanes.map((lane) => markup`<b>${lane.language}</b>: ${gateLaneText(lane)}${lane.changes.map(diff)}`),
  );
  return { id: "output", title: "Generated output", body };
}

function diff(change: FileChange): Markup {
  return markup`<details><summary>${changeText(change)}</summary>${block(change.diff)}</details>\n`;
}
