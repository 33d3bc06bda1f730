import semver from "semver";
import type { Config } from "../commands/config/config.js";
import type { Listed } from "../report/capabilities-text.js";
import { allSubjects, resolveSubject } from "../subjects/resolve.js";
import type { Subject } from "../subjects/subject.js";
import { UsageError } from "../support/errors.js";

/** The lanes that some choices name, found without installing anything. No subjects means all, at every version. */
export function chosenLanes({ subjects: specs, languages }: Pick<Config, "subjects" | "languages">): Listed[] {
  const all = specs?.map((spec) => chosen(spec)) ?? allSubjects().flatMap(dialectsOf);
  const offered = [...new Set(all.flatMap(({ lanes }) => lanes.map(([language]) => language)))];
  const unknown = languages?.find((language) => !offered.includes(language));
  if (unknown !== undefined) {
    throw new UsageError(`The chosen subjects have no lane for "${unknown}". Choose from ${offered.join(", ")}.`);
  }
  return all
    .map((listed) => ({ ...listed, lanes: listed.lanes.filter(([language]) => languages?.includes(language) ?? true) }))
    .filter(({ lanes }) => lanes.length > 0);
}

function chosen(spec: string): Listed {
  const { name, version, dialect } = resolveSubject(spec);
  return { name, versions: version, dialect, lanes: Object.entries(dialect.lanes) };
}

function dialectsOf({ name, defaultVersion, dialects }: Subject): Listed[] {
  return dialects.map(({ versions, dialect }) => ({
    name,
    versions: semver.satisfies(defaultVersion, versions) ? `${versions} (default: ${defaultVersion})` : versions,
    dialect,
    lanes: Object.entries(dialect.lanes),
  }));
}
