import type { Batch, Member } from "../../build/batch.js";
import { declaredFeatures } from "../../model/features.js";
import { classOf, placedTypes } from "../../model/reach.js";
import { scalarKinds } from "../../model/type.js";

/** Up to this many, compiling the generator's own runtime is most of the cost. */
const fewMembers = 8;

function featuresOf({ api }: Member): string[] {
  const compound = placedTypes(api).filter(({ type }) => !(scalarKinds as readonly string[]).includes(type.kind));
  return [...new Set([...declaredFeatures(api), ...compound.map(({ type }) => classOf(api, type))])];
}

/**
 * A part of the batch that has every feature and kind of type which the batch has. Which files a package holds, and
 * what it depends on, can follow from those, but hardly from the number of signatures.
 */
export function sampleOf(batch: Batch): Batch {
  if (batch.length <= fewMembers) return batch;
  const features = new Map(batch.map((member) => [member, featuresOf(member)]));
  const missing = new Set([...features.values()].flat());
  const gain = (member: Member): number => features.get(member)?.filter((each) => missing.has(each)).length ?? 0;
  const chosen = new Set<Member>();
  do {
    const best = batch.reduce((a, b) => (gain(b) > gain(a) ? b : a));
    chosen.add(best);
    for (const feature of features.get(best) ?? []) missing.delete(feature);
  } while (missing.size > 0);
  return batch.filter((member) => chosen.has(member));
}
