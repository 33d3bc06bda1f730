import semver from "semver";
import { type PlatformName, ownPlatform, usualPlatform } from "../model/platform.js";
import type { LaneKey } from "../model/results/report.js";
import { UsageError } from "../support/errors.js";
import type { Files } from "../support/project-files.js";
import { readCheckout } from "./checkout.js";
import { subjects } from "./registry.js";
import type { Dialect, Source, Subject } from "./subject.js";

/** A subject at one version, or a checkout of it. */
export interface Resolved {
  readonly name: string;
  /** For the report: a checkout's version is followed by `+` and a digest of its files. */
  readonly version: string;
  readonly source: Source;
  readonly dialect: Dialect;
  readonly definition: Subject;
  /** Set where its library and its lanes are for another platform than the machine's own. */
  readonly platform?: PlatformName;
  /** What the user must know of how it is driven. */
  readonly notice?: string;
  /** Set where the crate is another build of the subject `of`, with a support crate of its own. */
  readonly variant?: { readonly name: string; readonly of: Resolved; readonly support: Files };
}

/** How a report says whose something is. */
export function about({ name, version, platform = ownPlatform }: Resolved): Omit<LaneKey, "language"> {
  return { subject: name, version, ...(platform !== usualPlatform && { platform }) };
}

const outside = new Map<string, Subject>();

/** Makes a subject that lives outside bindcheck known by its name. */
export function registerSubject(subject: Subject): void {
  if (subjects.some(({ name }) => name === subject.name))
    throw new UsageError(`bindcheck has a subject "${subject.name}" of its own. Give yours another name.`);
  outside.set(subject.name, subject);
}

/** bindcheck cannot tell when such a subject's definition changes, so it keeps no results of it. */
export function isOutside(name: string): boolean {
  return outside.has(name);
}

export function allSubjects(): readonly Subject[] {
  return [...subjects, ...outside.values()];
}

/** One that is newer than all is tried with the newest, since a pull request may have done no more than raise it. */
function dialectOf(subject: Subject, version: string): Pick<Resolved, "dialect" | "notice"> {
  const covering = subject.dialects.find(({ versions }) =>
    semver.satisfies(version, versions, { includePrerelease: true }),
  );
  if (covering !== undefined) return { dialect: covering.dialect };
  const isNewer = subject.dialects.every(({ versions }) => semver.gtr(version, versions, { includePrerelease: true }));
  const least = ({ versions }: Subject["dialects"][number]): string => semver.minVersion(versions)?.version ?? "0.0.0";
  const [newest] = isNewer ? subject.dialects.toSorted((a, b) => semver.rcompare(least(a), least(b))) : [];
  if (newest !== undefined) {
    const notice = `${subject.name} ${version} is newer than any version that bindcheck knows, and is driven as ${newest.versions}. What it has changed on purpose may show as a finding.`;
    return { dialect: newest.dialect, notice };
  }
  const covered = subject.dialects.map(({ versions }) => versions).join("; ");
  throw new UsageError(
    `bindcheck cannot drive ${subject.name} ${version}. The versions that it covers are: ${covered}. Try ${subject.name}@${subject.defaultVersion}.`,
  );
}

/** Reads `NAME`, `NAME@VERSION` or `NAME=PATH`. */
export function resolveSubject(spec: string, known: readonly Subject[] = allSubjects()): Resolved {
  const [, name, mark, rest = ""] = /^([^@=]*)([@=])?(.*)$/s.exec(spec) ?? [];
  const subject = known.find((each) => each.name === name);
  if (subject === undefined) {
    throw new UsageError(`There is no subject "${name}". Choose from: ${known.map((each) => each.name).join(", ")}.`);
  }
  if (mark === "=") {
    if (rest === "") throw new UsageError(`"${spec}" names no folder. Write ${subject.name}=PATH.`);
    const { source, digest } = readCheckout(subject, rest);
    return {
      name: subject.name,
      version: `${source.version}+${digest}`,
      source,
      ...dialectOf(subject, source.version),
      definition: subject,
    };
  }
  const version = mark === "@" ? semver.valid(rest) : subject.defaultVersion;
  if (version === null) {
    throw new UsageError(`"${rest}" is not a whole version. Write it as in ${subject.name}@${subject.defaultVersion}.`);
  }
  return {
    name: subject.name,
    version,
    source: { version },
    ...dialectOf(subject, version),
    definition: subject,
  };
}
