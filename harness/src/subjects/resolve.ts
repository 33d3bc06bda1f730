import semver from "semver";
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
  /** Set where the crate is another build of the subject `of`, with a support crate of its own. */
  readonly variant?: { readonly name: string; readonly of: Resolved; readonly support: Files };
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

function dialectOf(subject: Subject, version: string): Dialect {
  const covering = subject.dialects.find(({ versions }) =>
    semver.satisfies(version, versions, { includePrerelease: true }),
  );
  if (covering !== undefined) return covering.dialect;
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
    const dialect = dialectOf(subject, source.version);
    return { name: subject.name, version: `${source.version}+${digest}`, source, dialect, definition: subject };
  }
  const version = mark === "@" ? semver.valid(rest) : subject.defaultVersion;
  if (version === null) {
    throw new UsageError(`"${rest}" is not a whole version. Write it as in ${subject.name}@${subject.defaultVersion}.`);
  }
  return {
    name: subject.name,
    version,
    source: { version },
    dialect: dialectOf(subject, version),
    definition: subject,
  };
}
