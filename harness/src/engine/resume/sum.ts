import { misuseKinds } from "../../model/audit-patterns.js";
import { withCauses } from "../../model/results/causes.js";
import { accountOfBoth, findingKey } from "../../model/results/joining.js";
import {
  type AuditCell,
  type Coverage,
  type Finding,
  type LaneReport,
  type Report,
  laneName,
  untried,
} from "../../model/results/report.js";
import { distinct } from "../../support/distinct.js";

/** Both lists in one, where items with one key are joined. */
function union<T>(first: readonly T[], second: readonly T[], keyOf: (item: T) => string, join: (a: T, b: T) => T): T[] {
  const items = new Map(first.map((item) => [keyOf(item), item]));
  for (const item of second) {
    const before = items.get(keyOf(item));
    items.set(keyOf(item), before === undefined ? item : join(before, item));
  }
  return [...items.values()];
}

function addSignatures<T extends { readonly signatures: number }>(a: T, b: T): T {
  return { ...a, signatures: a.signatures + b.signatures };
}

function coverageSum(a: Coverage, b: Coverage): Coverage {
  const lengths = distinct([...(a.lengths ?? []), ...(b.lengths ?? [])]).sort();
  return {
    types: union(a.types, b.types, ({ type, slot }) => `${type} ${slot}`, addSignatures),
    features: union(a.features, b.features, ({ feature }) => feature, addSignatures),
    names: union(
      a.names,
      b.names,
      ({ position }) => position,
      (x, y) => ({ ...x, tried: x.tried + y.tried }),
    ),
    ...((a.options ?? b.options) && {
      options: union(a.options ?? [], b.options ?? [], ({ option }) => option, addSignatures),
    }),
    lengths,
    missing: [
      ...a.missing.filter(
        ({ what, reason }) => reason !== untried.length && b.missing.some((other) => other.what === what),
      ),
      // A part names only the lengths that its own signatures have a place for.
      ...distinct([...a.missing, ...b.missing])
        .filter(({ what, reason }) => reason === untried.length && !lengths.includes(what))
        .sort((one, other) => (one.what < other.what ? -1 : 1)),
    ],
  };
}

/** A fault outweighs a doubt, and a doubt about a misuse outweighs a pass. */
function cellSum(a: AuditCell, b: AuditCell): AuditCell {
  const isMisuse = misuseKinds.some((kind) => kind === a.pattern);
  const order = isMisuse ? ["fault", "unclear", "pass", "not-tried"] : ["fault", "pass", "unclear", "not-tried"];
  return {
    ...(order.indexOf(a.verdict) <= order.indexOf(b.verdict) ? a : b),
    tried: a.tried + b.tried,
    clean: a.clean + b.clean,
    findings: distinct([...a.findings, ...b.findings]),
  };
}

/** A lane that missed either part has not done the whole run. */
function laneSum(a: LaneReport, b: LaneReport): LaneReport {
  return {
    ...(a.status === "ran" ? b : a),
    signatures: a.signatures + b.signatures,
    calls: a.calls + b.calls,
    ...((a.drawn ?? b.drawn) && { drawn: true as const }),
    ...((a.mended ?? b.mended) !== undefined && { mended: (a.mended ?? 0) + (b.mended ?? 0) }),
    checks: union(
      a.checks,
      b.checks,
      ({ check }) => check,
      (x, y) => (x.ran ? x : y),
    ),
    leftOut: union(
      a.leftOut,
      b.leftOut,
      ({ why, reason }) => why + reason,
      (x, y) => ({
        ...addSignatures(x, y),
        declarations: distinct([...x.declarations, ...y.declarations]),
      }),
    ),
    coverage: coverageSum(a.coverage, b.coverage),
    ...(a.audit && {
      audit: { ...a.audit, cells: union(a.audit.cells, b.audit?.cells ?? [], ({ pattern }) => pattern, cellSum) },
    }),
  };
}

/** `replayed` is 1 where the later part began by running the finding's own case again. */
function findingSum(a: Finding, b: Finding, replayed: number): Finding {
  return {
    ...a,
    seen: a.seen + Math.max(0, b.seen - replayed),
    ...(b.names && { names: distinct([...(a.names ?? []), ...b.names]).sort() }),
    reproduction: { ...a.reproduction, patterns: distinct([...a.reproduction.patterns, ...b.reproduction.patterns]) },
  };
}

/** One report from a run's earlier rounds and its later ones. The earlier part says which findings are known. */
export function sum(earlier: Report, later: Report, replaysKnown: boolean): Report {
  const findings = union(earlier.findings, later.findings, findingKey, (a, b) =>
    findingSum(a, b, Number(replaysKnown)),
  );
  const failing = new Set(findings.map(findingKey));
  const whole = {
    ...later,
    lanes: union(earlier.lanes, later.lanes, laneName, laneSum),
    findings,
    fixed: distinct([...earlier.fixed, ...later.fixed], findingKey).filter((one) => !failing.has(findingKey(one))),
    ...accountOfBoth(earlier, later),
  };
  return withCauses(whole, [earlier]);
}
