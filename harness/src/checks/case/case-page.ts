import { homedir, tmpdir } from "node:os";
import type { Mend } from "../../model/mend.js";
import { type Finding, placeName } from "../../model/results/report.js";
import { cacheDir } from "../../runners/cache.js";
import { printable } from "../../support/text.js";
import type { Tools } from "../world.js";
import type { Confirmed } from "./confirmed.js";
import type { TriedRepro } from "./repro.js";

/** All that a case's page tells. */
export interface CaseStory {
  readonly finding: Finding;
  /** That of its cause. */
  readonly title: string;
  readonly confirmed: Confirmed;
  readonly tools: Tools;
  readonly repro?: TriedRepro;
  /** The root of the subject's checkout, if it is one. */
  readonly checkout?: string;
}

/** A fence that is longer than any run of backticks in the text. */
function fenced(text: string, language = "text"): string {
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${printable(text).trimEnd()}\n${fence}`;
}

/** Of a path below one of this machine's folders, only the end means anything to a reader. */
function withoutLocalPaths(text: string, checkout: string | undefined): string {
  const roots = [cacheDir(), tmpdir(), homedir()].filter((root) => root.length > 1);
  const shortened = (path: string): string =>
    roots.some((root) => path.startsWith(`${root}/`))
      ? `…/${path.replace(/^.*\/(?:registry\/src\/[^/]+|work\/[^/]+)\/|^.*\//, "")}`
      : path;
  return (checkout ? text.replaceAll(checkout, "CHECKOUT") : text).replace(/(?<![\w.…])\/[^\s"'`:,()]+/g, shortened);
}

function reproParts({ repro, finding }: CaseStory): string[] {
  if (repro === undefined)
    return [`\`bindcheck replay ${finding.id}\` writes a plain reproducer, where there can be one.`];
  if ("whyNone" in repro) {
    const [reason = "", ...output] = repro.whyNone.split("\n");
    return [
      `It has no plain reproducer, since ${reason.replace(/:?$/, ".")}`,
      ...(output.length > 0 ? [fenced(output.join("\n"))] : []),
    ];
  }
  return [
    ...Object.entries(repro.files).flatMap(([path, text]) => [`\`${path}\``, fenced(text, path.split(".").at(-1))]),
    ...(repro.generate === undefined
      ? []
      : ["With the crate built into `lib/`, this makes the bindings:", fenced(repro.generate, "sh")]),
    ...(repro.output === "" ? [] : ["It gives:", fenced(repro.output)]),
  ];
}

function mendParts(mends: readonly Mend[], diff: string | undefined): string[] {
  const edits = mends.flatMap((mend) => mend.edits).filter(({ crate }) => crate !== undefined || diff === undefined);
  return [
    ...(diff === undefined ? [] : ["This change to the generated code removes the fault:", fenced(diff, "diff")]),
    ...edits.flatMap(({ crate, file, anchor, replacement }) => [
      `In ${crate === undefined ? "the generated code" : `the crate \`${crate}\``}:`,
      fenced(`files    ${file.source}\nreplace  ${anchor.source}\nwith     ${replacement}`),
    ]),
  ];
}

/** A page that is ready to paste into a bug report. */
export function casePage(story: CaseStory): string {
  const { finding, title, confirmed, tools, repro, checkout } = story;
  const { fault, ownMends = [] } = confirmed;
  const lane = placeName({ ...finding, language: finding.language === "all" ? "every language" : finding.language });
  const versions = [`${finding.subject} ${finding.version}`, tools.toolchain, tools.rustc].filter(Boolean);
  const section = (heading: string, parts: readonly string[]): string[] =>
    parts.length > 0 ? [`## ${heading}`, ...parts] : [];
  const offered = repro && "files" in repro ? repro : undefined;
  const options = [
    ...(offered ? ["With `--repro` it runs the plain reproducer."] : []),
    ...(ownMends.length > 0 ? ["With `--mend` it makes the mend first."] : []),
  ];
  const parts = [
    `# ${finding.subject} ${finding.version}, ${lane}: ${title}`,
    fenced(finding.detail),
    ...(finding.explanation ? [finding.explanation] : []),
    ...(finding.names && finding.names.length > 1 ? ["The same happens with:", fenced(finding.names.join("\n"))] : []),
    ...section("Versions", [fenced([...new Set(versions)].join("\n"))]),
    ...section("The generated lines at fault", fault.lines === undefined ? [] : [fenced(fault.lines)]),
    ...section("Reproducer", reproParts(story)),
    ...section("The interface", offered ? [] : [fenced(finding.interface, "yaml")]),
    ...section("A mend", mendParts(ownMends, offered?.mendDiff)),
    "## To run it",
    [
      "`sh run.sh`, in the case's folder, installs the generator into a temporary folder, and names any tool that is missing.",
      "It exits with 1 when the fault shows, 0 when it is gone, and 125 when it could not tell.",
      ...options,
    ].join(" "),
  ];
  return `${withoutLocalPaths(parts.join("\n\n"), checkout)}\n`;
}
