import { type BareFailure, type Declaration, isUnaccepted, stepName } from "../model/results/declarations.js";
import type { Report } from "../model/results/report.js";
import { distinct } from "../support/distinct.js";
import { counted, figure } from "../support/text.js";

/** What a tick does not mean. A header has no twin, and so no lane. */
export function logicUntested({ lanes }: Report): string {
  const how =
    lanes.length > 0 ? "Calls go to a twin with your declarations and bindcheck's bodies." : "Nothing is called.";
  return `${how} Your own logic is not tested.`;
}

type Judged = Pick<Declaration, "name" | "language" | "verdict" | "reason" | "accepted"> & Partial<Declaration>;

/** The steps with the real crate, and then the declarations. */
export function judgedIn({ declarations = [], project = [] }: Pick<Report, "declarations" | "project">): Judged[] {
  return [...project.map((each) => ({ ...each, name: stepName(each) })), ...declarations];
}

export function bareFailures(report: Pick<Report, "declarations" | "project">): BareFailure[] {
  return judgedIn(report)
    .filter(({ verdict, findings = [] }) => verdict === "failed" && findings.length === 0)
    .map(({ name, language }) => ({ name, language }));
}

export function markOf({ verdict, accepted }: Judged): string {
  return { passed: "✓", failed: accepted ? "✗ accepted" : "✗", "not-checked": "–" }[verdict];
}

/** The declarations against the languages. */
export function declarationGrid(report: Report): {
  languages: string[];
  rows: [name: string, cells: (Judged | undefined)[]][];
} {
  const all = judgedIn(report);
  const languages = distinct(all.map(({ language }) => language));
  const cells = new Map(all.map((each) => [`${each.language} ${each.name}`, each]));
  const names = distinct(all.map(({ name }) => name));
  return {
    languages,
    rows: names.map((name) => [name, languages.map((language) => cells.get(`${language} ${name}`))]),
  };
}

/** What is said of each failure, and of each thing that was not checked. Languages that fare alike share one. */
export function declarationNotes(report: Report): { readonly head: string; readonly body: string }[] {
  const odd = judgedIn(report).filter(({ verdict }) => verdict !== "passed");
  const causesOf = ({ findings = [] }: Judged): string[] =>
    (report.causes ?? [])
      .filter((cause) => cause.findings.some((id) => findings.includes(id)))
      .map(({ id, title, explanation, avoid, findings: ids }) =>
        [
          `Cause: ${title} (${id}; case ${ids.filter((each) => findings.includes(each)).join(", ")})`,
          explanation,
          avoid && `To avoid it: ${avoid}`,
        ]
          .filter(Boolean)
          .join("\n"),
      );
  const bodyOf = (each: Judged): string => [each.reason, ...causesOf(each)].filter(Boolean).join("\n\n");
  const keyOf = (each: Judged): string =>
    JSON.stringify([each.verdict, each.verdict === "failed" && each.name, bodyOf(each)]);
  return distinct(odd, keyOf)
    .sort((a, b) => Number(b.verdict === "failed") - Number(a.verdict === "failed"))
    .map((first) => {
      const alike = odd.filter((each) => keyOf(each) === keyOf(first));
      const [names, languages] = [
        distinct(alike.map(({ name }) => name)),
        distinct(alike.map(({ language }) => language)),
      ];
      return { head: `${markOf(first)} ${names.join(", ")}, in ${languages.join(", ")}`, body: bodyOf(first) };
    });
}

/** The verdict of `check`. */
export function declarationsVerdict(report: Report): string {
  const { declarations = [], project = [] } = report;
  const count = (test: (each: Judged) => boolean): number => declarations.filter(test).length;
  const parts = [
    [count(({ verdict }) => verdict === "passed"), "passed"],
    [count(isUnaccepted), report.gate ? "broken by head" : "failed"],
    [
      count(({ accepted }) => accepted === true),
      report.gate ? "failed on base too, or as the baseline accepts" : "failed as the baseline accepts",
    ],
    [count(({ verdict }) => verdict === "not-checked"), "not checked"],
  ] as const;
  const [names, languages] = [
    distinct(declarations.map(({ name }) => name)),
    distinct(judgedIn(report).map(({ language }) => language)),
  ];
  const told = parts.flatMap(([number, what], at) => (number > 0 || at === 0 ? [`${figure(number)} ${what}`] : []));
  const broken = project.filter(isUnaccepted).map(({ step, language }) => `${step} in ${language}`);
  const real = broken.length > 0 ? ` The real crate fails at ${broken.join(", ")}.` : "";
  return `${counted(names.length, "declaration")} in ${counted(languages.length, "language")}: ${told.join(", ")}.${real}`;
}
