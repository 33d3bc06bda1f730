import { type PlatformName, ownPlatform, usualPlatform } from "../platform.js";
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
  /** Set where it was seen only on other platforms than the machine's own. It is then known on those alone. */
  readonly platforms?: readonly PlatformName[];
  readonly reproduction: Reproduction;
}

export function platformsOf({ platform = usualPlatform }: Pick<Finding, "platform">): Pick<KnownFinding, "platforms"> {
  return platform === ownPlatform || platform === usualPlatform ? {} : { platforms: [platform] };
}

/** The platforms of an entry that has been seen as another too. */
export function platformsOfBoth(a: KnownFinding, b: KnownFinding): KnownFinding["platforms"] {
  return a.platforms && b.platforms && [...new Set([...a.platforms, ...b.platforms])].sort();
}

export function asKnown(finding: Finding): KnownFinding {
  const { id, subject, language, check, title, names, explanation, cause, severity, declarations, reproduction } =
    finding;
  return {
    ...{ id, subject, language, check, title, versions: [finding.version] },
    ...platformsOf(finding),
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
  const { platforms, ...anywhere } = entry;
  return {
    ...anywhere,
    ...(platforms && added.platforms && { platforms: platformsOfBoth(entry, added) }),
    versions: [...new Set([...entry.versions, ...added.versions])],
    ...(names.length > 0 && { names }),
    ...(entry.declarations && {
      declarations: [...new Set([...entry.declarations, ...(added.declarations ?? [])])].sort(),
    }),
    reproduction: { ...entry.reproduction, patterns: [...distinct.values()] },
  };
}
