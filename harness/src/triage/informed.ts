import type { Aim } from "../build/aim.js";
import type { Batch } from "../build/batch.js";
import type { Testbed } from "../checks/world.js";
import type { Mend } from "../model/mend.js";
import { about } from "../subjects/resolve.js";
import { distinct } from "../support/distinct.js";
import type { FindingStore } from "./findings.js";
import type { Rule } from "./lane-cause.js";

export function mendsOf(rules: readonly Rule[]): Mend[] {
  return rules.flatMap(({ proof }) => (typeof proof === "object" ? [proof] : []));
}

export function editsCrate({ edits }: Mend): boolean {
  return edits.some(({ crate }) => crate !== undefined);
}

/** The mends that some trial of the batch needs, of causes that have been shown in this run. */
export function mendsFor(
  findings: FindingStore,
  language: string,
  batch: readonly Pick<Batch[number], "trial">[],
): Mend[] {
  const isNeeded = ({ proof, trigger }: Rule): boolean =>
    typeof proof === "object" && batch.some(({ trial }) => trigger.isIn(trial, language));
  return mendsOf(findings.steeringIn(language).filter(isNeeded));
}

/** Each set of edits to the subject's crates costs a build of them, so where one is needed all are made. */
function completed(findings: FindingStore, language: string, mends: readonly Mend[]): Mend[] {
  const all = mendsOf(findings.rulesIn(language)).filter(({ edits }) => edits.every(({ crate }) => crate));
  return distinct([...mends, ...(mends.some(editsCrate) ? all : [])], ({ cause }) => cause).sort((a, b) =>
    a.cause.localeCompare(b.cause),
  );
}

/**
 * The testbed, knowing the lane's causes: it marks the wrong values that they predict, and mends those whose triggers
 * are in a batch. With `asIs` it makes only the mends that an aim asks for.
 */
export function informed(testbed: Testbed, findings: FindingStore, asIs = false): Testbed {
  const { subject, language, lane } = testbed;
  const needed = (batch: Parameters<typeof mendsFor>[2]): Mend[] => (asIs ? [] : mendsFor(findings, language, batch));
  const mending = (batch: Batch, aim: Aim): Aim => {
    const mends = completed(findings, language, [...(aim.mends ?? []), ...needed(batch)]);
    return mends.length > 0 ? { ...aim, mends } : aim;
  };
  const build: Testbed["build"] = async (batch, aim) => {
    const built = await testbed.build(batch, mending(batch, aim));
    const { stopped, program } = built;
    if (stopped?.unmended !== undefined) {
      const message = `the mend of ${stopped.unmended} no longer applies, so it proves nothing`;
      findings.remark("notes", { ...about(subject), language, message, detail: stopped.detail });
      for (const cause of findings.causesIn(language)) if (cause.id === stopped.unmended) cause.loseMend();
      // What was asked for by name cannot be left out in silence.
      if (aim.mends?.some(({ cause }) => cause === stopped.unmended) !== true) return build(batch, aim);
    }
    const predictions = findings
      .causesIn(language)
      .flatMap(({ id = "", predictions: own }) => own.map((predict) => [id, predict] as const));
    return { ...built, ...(program && { program: { ...program, predictions } }) };
  };
  return {
    ...{ subject, language, lane, build },
    get builds() {
      return testbed.builds;
    },
    buildAhead: (batch, aim) => testbed.buildAhead?.(batch, mending(batch, aim)),
    open: (withConsumer) => testbed.open(withConsumer),
    whyNot: (check) => testbed.whyNot(check),
    caseFiles: (confirmed, repro) => testbed.caseFiles(confirmed, repro),
    tryRepro: (confirmed) => testbed.tryRepro(confirmed),
  };
}
