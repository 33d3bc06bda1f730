import type { Hooks } from "../../engine/hooks.js";
import type { LanguageName } from "../../languages/consumer.js";
import type { Finding, Remark } from "../../model/results/report.js";
import type { Trial } from "../../model/trial.js";
import { digest } from "../../support/digest.js";
import { caseText } from "../../triage/identity.js";
import { type Cached, type LaneResult, type Variant, cachedByLane } from "./lane-cache.js";
import { type Side, concerns, isSound, runSide } from "./sides.js";

/** How base did on one lane, with what comes before any language. */
export interface BaseLane extends LaneResult {
  readonly findings: readonly Finding[];
  /** See `refusalKey`. */
  readonly refusals: readonly string[];
  readonly errors: readonly Remark[];
  /** Why the lane did not run, if it did not. */
  readonly reason?: string;
}

export function refusalKey({ language, trial }: { language: string; trial: Trial }): string {
  return digest(language, trial.input, caseText(trial));
}

export function runBase(
  base: Side,
  languages: readonly LanguageName[],
  skipped: ReadonlySet<string>,
  spare: Hooks["spare"],
): Promise<Map<LanguageName, Cached<BaseLane>>> {
  const variant = (language: string): Variant => (skipped.has(language) ? "skipped" : "run");
  return cachedByLane<BaseLane>(base, languages, variant, async (missing) => {
    const refusals: { language: string; trial: Trial }[] = [];
    const afterRounds: Hooks["afterRounds"] = async (run) => void refusals.push(...run.findings.refusals);
    const report = await runSide(base, missing, { repros: undefined }, { spare, afterRounds });
    return (language) => ({
      sound: isSound(report, language),
      findings: report.findings.filter((finding) => concerns(finding, language)),
      refusals: refusals.filter((refusal) => concerns(refusal, language)).map(refusalKey),
      errors: report.errors.filter((error) => concerns(error, language)),
      reason: report.lanes.find((lane) => lane.language === language && lane.status === "not-run")?.reason,
    });
  });
}
