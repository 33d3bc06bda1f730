import type { Mend } from "../../model/mend.js";

/** The mends without their edits of the output. One that has no others is left out. */
export function crateEdits(mends: readonly Mend[]): Mend[] {
  return mends
    .map(({ cause, edits }) => ({ cause, edits: edits.filter(({ crate }) => crate !== undefined) }))
    .filter(({ edits }) => edits.length > 0);
}

export function editedCrates(mends: readonly Mend[]): string[] {
  return [...new Set(mends.flatMap(({ edits }) => edits.flatMap(({ crate }) => crate ?? [])))];
}
