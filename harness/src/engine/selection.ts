import { inspections } from "../checks/inspection.js";
import { type LanguageName, languageNames } from "../languages/consumer.js";
import { type CheckName, checkNames, coreChecks } from "../model/results/report.js";
import { type Resolved, resolveSubject } from "../subjects/resolve.js";
import { UsageError } from "../support/errors.js";
import type { RunOptions } from "./options.js";

export interface Selected {
  readonly subject: Resolved;
  readonly languages: readonly LanguageName[];
}

export function checksOf({ checks }: Pick<RunOptions, "checks">): CheckName[] {
  const ordinary = [...coreChecks, ...inspections.filter((each) => each.ordinary).map(({ check }) => check)];
  return checkNames.filter((check) => (checks ?? ordinary).includes(check));
}

/** The lanes that the options ask for. A shard takes every Nth lane, so that shards add up to exactly one whole run. */
export function selectLanes({
  subjects,
  languages,
  shard,
}: Pick<RunOptions, "subjects" | "languages" | "shard">): Selected[] {
  const unknown = languages?.find((name) => !(languageNames as readonly string[]).includes(name));
  if (unknown !== undefined)
    throw new UsageError(`There is no language "${unknown}". Choose from: ${languageNames.join(", ")}.`);
  const resolved = [
    ...new Map(
      subjects.map((spec) => resolveSubject(spec)).map((each) => [`${each.name} ${each.version}`, each]),
    ).values(),
  ];
  const offered = (subject: Resolved): LanguageName[] => languageNames.filter((name) => subject.dialect.lanes[name]);
  const lacking = languages?.find(
    (name) => !resolved.some((subject) => offered(subject).some((each) => each === name)),
  );
  if (lacking !== undefined) {
    const lanes = resolved.map((subject) => `${subject.name} ${subject.version} has ${offered(subject).join(", ")}`);
    throw new UsageError(`No chosen subject has a lane for ${lacking}: ${lanes.join("; ")}.`);
  }
  let lane = 0;
  const isInShard = (): boolean => shard === undefined || lane++ % shard.count === shard.index - 1;
  return resolved
    .map((subject) => ({
      subject,
      languages: offered(subject).filter((name) => (languages?.includes(name) ?? true) && isInShard()),
    }))
    .filter((each) => each.languages.length > 0);
}
