import { inspections } from "../checks/inspection.js";
import { type LanguageName, languageNames } from "../languages/consumer.js";
import { ownPlatform } from "../model/platform.js";
import { type CheckName, checkNames, coreChecks } from "../model/results/report.js";
import { onPlatform } from "../subjects/on-platform.js";
import { type Resolved, resolveSubject } from "../subjects/resolve.js";
import { distinct } from "../support/distinct.js";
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
  platforms = [ownPlatform],
  shard,
}: Pick<RunOptions, "subjects" | "languages" | "platforms" | "shard">): Selected[] {
  const unknown = languages?.find((name) => !(languageNames as readonly string[]).includes(name));
  if (unknown !== undefined)
    throw new UsageError(`There is no language "${unknown}". Choose from: ${languageNames.join(", ")}.`);
  const resolved = [
    ...new Map(
      subjects.map((spec) => resolveSubject(spec)).map((each) => [`${each.name} ${each.version}`, each]),
    ).values(),
  ].flatMap((subject) => distinct(platforms).map((platform) => onPlatform(subject, platform)));
  const offered = (subject: Resolved): LanguageName[] => languageNames.filter((name) => subject.dialect.lanes[name]);
  const lacking = languages?.find(
    (name) => !resolved.some((subject) => offered(subject).some((each) => each === name)),
  );
  const chosen = (subject: Resolved): LanguageName[] =>
    offered(subject).filter((name) => languages?.includes(name) ?? true);
  const empty = platforms.find((name) =>
    resolved.every((subject) => (subject.platform ?? ownPlatform) !== name || chosen(subject).length === 0),
  );
  if (lacking !== undefined || (empty !== undefined && resolved.length > 0)) {
    const lanes = resolved.map((subject) => {
      const where = subject.platform ? ` on ${subject.platform}` : "";
      return `${subject.name} ${subject.version} has ${offered(subject).join(", ") || "none"}${where}`;
    });
    throw new UsageError(`No chosen subject has a lane for ${lacking ?? empty}: ${lanes.join("; ")}.`);
  }
  let lane = 0;
  const isInShard = (): boolean => shard === undefined || lane++ % shard.count === shard.index - 1;
  return resolved
    .map((subject) => ({
      subject,
      languages: chosen(subject).filter(isInShard),
    }))
    .filter((each) => each.languages.length > 0);
}
