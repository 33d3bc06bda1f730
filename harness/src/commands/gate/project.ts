import { withDir } from "tmp-promise";
import type { RunOptions } from "../../engine/options.js";
import { stopwatch } from "../../engine/run-lanes.js";
import { withCauses } from "../../model/results/causes.js";
import { type Declaration, stepName } from "../../model/results/declarations.js";
import { withFindings } from "../../model/results/known.js";
import type { Finding, Report } from "../../model/results/report.js";
import { Interrupted } from "../../support/errors.js";
import { type Checking, check } from "../check/check.js";
import { selectSides } from "./sides.js";

type Judged = Pick<Declaration, "verdict" | "reason" | "accepted">;

/** Head is blamed only for what base has been seen to get right. */
function compared<T extends Judged>(head: T, base: Judged | undefined, isIntermittent = false): T {
  if (head.verdict !== "failed" || head.accepted) return head;
  if (base?.verdict === "failed") return { ...head, accepted: true };
  if (base?.verdict === "passed" && !isIntermittent) return head;
  const why = base?.verdict === "passed" ? "only at times, so base may have been lucky" : "and base was not checked";
  return { ...head, verdict: "not-checked", reason: `It fails on head, ${why}.\n${head.reason ?? ""}`.trim() };
}

/** Head's report, in which only what worked on base can fail. */
export function againstBase(head: Report, base: Report): Report {
  const keyOf = (name: string, language: string): string => `${language} ${name}`;
  const before = new Map<string, Judged>([
    ...(base.declarations ?? []).map((each) => [keyOf(each.name, each.language), each] as const),
    ...(base.project ?? []).map((each) => [keyOf(stepName(each), each.language), each] as const),
  ]);
  const isIntermittent = (id: string): boolean => head.findings.some((each) => each.id === id && each.intermittent);
  const declarations = (head.declarations ?? []).map((each) => {
    const isUnsure = each.findings.length > 0 && each.findings.every(isIntermittent);
    return compared(each, before.get(keyOf(each.name, each.language)), isUnsure);
  });
  // The declarations give the verdict. A finding that none of them accounts for stands as it is.
  const ruled = (finding: Finding): Finding => {
    const own = declarations.filter(({ findings }) => findings.includes(finding.id));
    return own.length === 0
      ? finding
      : { ...finding, known: !own.some(({ verdict, accepted }) => verdict === "failed" && !accepted) };
  };
  const project = head.project?.map((each) => compared(each, before.get(keyOf(stepName(each), each.language))));
  return withCauses({
    ...head,
    ...{ declarations, findings: head.findings.map(ruled), fixed: [], ...(project && { project }) },
    errors: [...base.errors.map((error) => ({ ...error, message: `on base: ${error.message}` })), ...head.errors],
  });
}

/** Checks a project with two versions of its generator, and fails only on what the second breaks. */
export async function gateProject(
  sides: { readonly base: string; readonly head: string },
  checking: Checking,
  options: RunOptions,
): Promise<Report> {
  const elapsed = stopwatch();
  const { base, head } = selectSides(sides, options);
  const checked = (subject: string, changes: Partial<RunOptions>): Promise<Report> => {
    if (options.signal?.aborted) throw new Interrupted();
    options.onProgress?.({ kind: "notice", message: `Checking the project with ${subject}.` });
    return check({ ...checking, subject, isTwinAlone: true }, { ...options, subjects: [subject], ...changes });
  };
  const versioned = (spec: string, version: string): string => (/[@=]/.test(spec) ? spec : `${spec}@${version}`);
  const before = await withDir(
    ({ path: out }) =>
      checked(versioned(sides.base, base.version), { out, repros: undefined, postGenerate: undefined }),
    { unsafeCleanup: true },
  );
  // Base's findings are known to head's run, which then need not shrink them again.
  const inherited = before.findings.map((finding) => ({ ...finding, version: head.version }));
  const after = await checked(versioned(sides.head, head.version), { known: withFindings(options.known, inherited) });
  return {
    ...againstBase(after, before),
    gate: { base: base.version, head: head.version, lanes: [] },
    time: elapsed(),
  };
}
