import { outputChanges } from "../../checks/determinism/output-diff.js";
import type { LanguageName } from "../../languages/consumer.js";
import type { GateLane } from "../../model/results/report.js";
import type { Side } from "./sides.js";
import { type Survey, survey } from "./survey.js";

type Surveys = ReadonlyMap<LanguageName, Survey>;

function identical(languages: readonly LanguageName[], base: Surveys, head: Surveys): LanguageName[] {
  return languages.filter((language) => {
    const [before, after] = [base.get(language), head.get(language)];
    return before?.sound && after?.sound && before.digest === after.digest;
  });
}

/**
 * How each lane's output changed, and whether it may be skipped. The reference interfaces come first: they give a
 * diff that can be read, and most lanes that differ at all differ there.
 */
export async function compareOutput(
  base: Side,
  head: Side,
  languages: readonly LanguageName[],
  maySkip: boolean,
): Promise<Omit<GateLane, "baseCached">[]> {
  const undrawn = (side: Side): Side => ({ ...side, options: { ...side.options, signatures: 0 } });
  const [before, after] = await Promise.all([survey(undrawn(base), languages), survey(undrawn(head), languages)]);
  // Under another dialect bindcheck's own consumer differs.
  let skipped = maySkip && base.subject.dialect === head.subject.dialect ? identical(languages, before, after) : [];
  if (head.options.idl.length === 0 && head.options.signatures > 0) {
    skipped = identical(skipped, ...(await Promise.all([survey(base, skipped), survey(head, skipped)])));
  }
  return languages.map((language) => ({
    language,
    skipped: skipped.includes(language),
    changes: outputChanges(before.get(language)?.files ?? {}, after.get(language)?.files ?? {}),
  }));
}
