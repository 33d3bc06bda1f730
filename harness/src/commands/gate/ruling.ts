import type { KnownFinding } from "../../model/results/known.js";
import type { Finding, Remark } from "../../model/results/report.js";
import { counted } from "../../support/text.js";
import type { Rate } from "./blame.js";

/** What the gate makes of one of head's findings. */
export interface Ruling {
  readonly kind: "introduced" | "unchanged" | "undecided";
  /** Head's, where its case was tried again. */
  readonly rate?: Rate;
  /** The awkward names that the ruling is about. */
  readonly names?: readonly string[];
}

function isAccepted({ id, subject, names = [] }: Finding, accepted: readonly KnownFinding[]): boolean {
  const entry = accepted.find((each) => each.id === id && each.subject === subject);
  return entry !== undefined && names.every((name) => entry.names?.includes(name));
}

/**
 * The finding as the gate reports it: new only if head introduced it and no baseline accepts it. One that has no
 * ruling was never tried on base, so it is neither blamed nor passed.
 */
export function ruled(
  found: Finding,
  ruling: Ruling | undefined,
  accepted: readonly KnownFinding[],
): { readonly finding: Finding; readonly notes: Remark[]; readonly errors: Remark[] } {
  const { kind = "undecided", rate, names } = ruling ?? {};
  const varies = rate !== undefined && rate.failures < rate.tries;
  const finding: Finding = {
    ...found,
    known: true,
    ...(names && { names }),
    ...(varies && { intermittent: { failures: rate.failures, tries: rate.tries } }),
  };
  const { id, subject, version, language, title } = finding;
  const remark = (message: string): Remark[] => [
    { subject, version, language, message: `${id} (${title}) ${message}` },
  ];
  switch (kind) {
    case "unchanged":
      return { finding, notes: [], errors: [] };
    case "undecided": {
      const why = rate
        ? `it failed only ${counted(rate.failures, "time")} in ${rate.tries} tries`
        : "it was not tried on base";
      return { finding, notes: [], errors: remark(`may or may not be head's fault: ${why}`) };
    }
    case "introduced":
      return isAccepted(finding, accepted)
        ? { finding, notes: remark("is introduced, and the baseline accepts it"), errors: [] }
        : { finding: { ...finding, known: false }, notes: [], errors: [] };
  }
}
