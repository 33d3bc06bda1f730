import { type Feature, featureMeanings, slots } from "../model/capabilities.js";
import type { Dialect, Lane } from "../subjects/subject.js";
import { table } from "../support/table.js";
import { indented } from "../support/text.js";
import { tableHead, tableRow } from "./markdown.js";

/** A subject at the versions of one dialect, with the lanes to show. */
export interface Listed {
  readonly name: string;
  /** Says which versions, as it should read after the name. */
  readonly versions: string;
  readonly dialect: Dialect;
  readonly lanes: readonly (readonly [language: string, lane: Lane])[];
}

interface Sheet {
  readonly title: string;
  readonly tables: readonly (readonly (readonly string[])[])[];
  readonly lists: readonly { readonly title: string; readonly items: readonly string[] }[];
}

/** A row for each subject. */
function overview(subjects: readonly Listed[]): string[][] {
  const rows = subjects.map(({ name, versions, lanes }) => [
    name,
    versions,
    lanes.map(([language]) => language).join(", "),
  ]);
  return [["Subject", "Versions", "Lanes"], ...rows];
}

export function overviewMarkdown(subjects: readonly Listed[]): string {
  const [head = [], ...rows] = overview(subjects);
  return tableHead(head) + rows.map(tableRow).join("");
}

/** What `bindcheck list` prints. */
export function capabilitiesText(subjects: readonly Listed[]): string {
  const blocks = subjects
    .map(sheetOf)
    .flatMap(({ title, tables, lists }) => [
      title,
      ...tables.map((rows) => indented(table(rows), 2)),
      ...lists.map((list) => indented(`${list.title}\n${indented(list.items.join("\n"), 2)}`, 2)),
    ]);
  return `${[table(overview(subjects)), ...blocks].join("\n\n")}\n`;
}

/** The same for the docs. */
export function capabilitiesMarkdown(subjects: readonly Listed[]): string {
  const bullet = (item: string): string => `- ${item.replace(/[<*]/g, "\\$&")}\n`;
  const blocks = subjects
    .map(sheetOf)
    .flatMap(({ title, tables, lists }) => [
      `## ${title}\n`,
      ...tables.map(([head = [], ...rows]) => tableHead(head) + rows.map(tableRow).join("")),
      ...lists.map((list) => `### ${list.title}\n\n${list.items.map(bullet).join("")}`),
    ]);
  return [overviewMarkdown(subjects), ...blocks].join("\n");
}

function sheetOf({ name, versions, dialect: { capabilities }, lanes }: Listed): Sheet {
  const mark = (feature: Feature, lane: Lane): string => (lane.without?.[feature] === undefined ? "✓" : "–");
  const absent = Object.keys(featureMeanings).filter(
    (feature) => !capabilities.features.some((own) => own === feature),
  );
  const holds = grouped(slots, (slot) => capabilities.holds[slot]?.join(", ") || []);
  const withheld = (lane: Lane): string[] => Object.entries(lane.without ?? {}).map((entry) => entry.join(": "));
  const limits = (lane: Lane): string[] =>
    [...lane.consumer.limits, ...(lane.limits ?? [])].map(({ reason }) => reason);
  const byLane = (textsOf: (lane: Lane) => string[]): string[] =>
    grouped(
      lanes.map(([language]) => language),
      (language) => lanes.filter(([own]) => own === language).flatMap(([, lane]) => textsOf(lane)),
    );
  return {
    title: `${name} ${versions}`,
    tables: [
      [
        ["lane", ...lanes.map(([language]) => language)],
        ["toolchain", ...lanes.map(([, lane]) => lane.consumer.toolchain)],
        ...capabilities.features.map((feature) => [feature, ...lanes.map(([, lane]) => mark(feature, lane))]),
      ],
    ],
    lists: [
      { title: "Types by place", items: [...holds, `Up to ${capabilities.maxParams} parameters.`] },
      { title: "Features not drawn for this subject", items: absent.length > 0 ? [absent.join(", ")] : [] },
      {
        title: "Options that are drawn",
        items: (capabilities.options ?? []).map(({ key, values }) => `\`${key}\`: ${values.join(", ")}`),
      },
      { title: "Documented, and not drawn", items: [...(capabilities.undrawn ?? [])] },
      { title: "Withheld from a language", items: byLane(withheld) },
      { title: "Limits: what a pass does not cover", items: byLane(limits) },
    ].filter(({ items }) => items.length > 0),
  };
}

/** Each text once, after the names that have it. */
function grouped<T extends string>(names: readonly T[], textsOf: (name: T) => string | string[]): string[] {
  return [...new Set(names.flatMap(textsOf))].map(
    (text) => `${names.filter((name) => [textsOf(name)].flat().includes(text)).join(", ")}: ${text}`,
  );
}
