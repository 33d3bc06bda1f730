import semver from "semver";
import type { Config } from "../config/config.js";
import type { Listed } from "../report/capabilities-text.js";
import { subjects } from "../subjects/registry.js";
import { UsageError } from "../support/errors.js";

/** The lanes that some choices name, found without installing anything. No subjects means all, at every version. */
export function chosenLanes({ subjects: specs, languages }: Pick<Config, "subjects" | "languages">): Listed[] {
  const all = specs?.flatMap(dialectsOf) ?? subjects.flatMap(({ name }) => dialectsOf(`${name}=`));
  const offered = [...new Set(all.flatMap(({ lanes }) => lanes.map(([language]) => language)))];
  const unknown = languages?.find((language) => !offered.includes(language));
  if (unknown !== undefined) {
    throw new UsageError(`The chosen subjects have no lane for "${unknown}". Choose from ${offered.join(", ")}.`);
  }
  return all
    .map((listed) => ({ ...listed, lanes: listed.lanes.filter(([language]) => languages?.includes(language) ?? true) }))
    .filter(({ lanes }) => lanes.length > 0);
}

/** A checkout may be of any version, so it stands for every dialect. */
function dialectsOf(spec: string): Listed[] {
  const [, name = "", mark, rest = ""] = /^([^@=]*)([@=])?(.*)$/s.exec(spec) ?? [];
  const subject = subjects.find((candidate) => candidate.name === name);
  if (subject === undefined) {
    throw new UsageError(`There is no subject "${name}". Choose from ${subjects.map((one) => one.name).join(", ")}.`);
  }
  const version = mark === "@" ? rest : subject.defaultVersion;
  const fitting = subject.dialects.filter(({ versions }) => mark === "=" || semver.satisfies(version, versions));
  if (fitting.length === 0) {
    const ranges = subject.dialects.map(({ versions }) => versions).join(", ");
    throw new UsageError(`bindcheck cannot drive ${name} at version "${version}". Choose a version in ${ranges}.`);
  }
  return fitting.map(({ versions, dialect }) => ({
    name,
    versions:
      versions + (semver.satisfies(subject.defaultVersion, versions) ? ` (default: ${subject.defaultVersion})` : ""),
    dialect,
    lanes: Object.entries(dialect.lanes),
  }));
}
