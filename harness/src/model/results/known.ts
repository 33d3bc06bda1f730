import type { Finding, Reproduction } from "./report.js";

/** A finding that is known already, from the catalogue or from a baseline. */
export interface KnownFinding extends Pick<
  Finding,
  | "id"
  | "subject"
  | "language"
  | "check"
  | "title"
  | "interface"
  | "names"
  | "explanation"
  | "cause"
  | "severity"
  | "declarations"
> {
  /** The versions of the subject that it was seen in. */
  readonly versions: readonly string[];
  readonly reproduction: Reproduction;
}

export function asKnown(finding: Finding): KnownFinding {
  const { id, subject, language, check, title, names, explanation, cause, severity, declarations, reproduction } =
    finding;
  return {
    ...{ id, subject, language, check, title, versions: [finding.version] },
    ...(cause !== undefined && { cause, severity }),
    ...(explanation !== undefined && { explanation }),
    ...(names !== undefined && { names }),
    ...(declarations !== undefined && { declarations }),
    interface: finding.interface,
    reproduction,
  };
}

export function isSameFault(a: Pick<Finding, "id" | "subject">, b: Pick<Finding, "id" | "subject">): boolean {
  return a.id === b.id && a.subject === b.subject;
}

/** Adds findings. An entry that is there already keeps its case and text, and gains versions, names and patterns. */
export function withFindings(known: readonly KnownFinding[], findings: readonly Finding[]): KnownFinding[] {
  return findings
    .map(asKnown)
    .reduce(
      (entries, added) =>
        entries.some((entry) => isSameFault(entry, added))
          ? entries.map((entry) => (isSameFault(entry, added) ? widened(entry, added) : entry))
          : [...entries, added],
      [...known],
    );
}

function widened(entry: KnownFinding, added: KnownFinding): KnownFinding {
  const names = [...new Set([...(entry.names ?? []), ...(added.names ?? [])])].sort();
  const patterns = [...entry.reproduction.patterns, ...added.reproduction.patterns];
  const distinct = new Map(patterns.map((pattern) => [JSON.stringify(pattern.toSorted()), pattern]));
  return {
    ...entry,
    versions: [...new Set([...entry.versions, ...added.versions])],
    ...(names.length > 0 && { names }),
    ...(entry.declarations && {
      declarations: [...new Set([...entry.declarations, ...(added.declarations ?? [])])].sort(),
    }),
    reproduction: { ...entry.reproduction, patterns: [...distinct.values()] },
  };
}
