import type { Interface } from "../model/interface.js";
import type { Trial } from "../model/trial.js";
import { type Drawing, trialsOf } from "./given-trials.js";

/**
 * The trials of a user's interface under its own names and options alone. Nothing is renamed to get a call through, so
 * a name that the generator refuses is a failure.
 */
export function ownTrials({ options, ...api }: Interface, drawing: Omit<Drawing, "isReference">): Trial[] {
  const trials = trialsOf(api, { ...drawing, isReference: false });
  // A trial under the real names follows the one under neutral names.
  const isRenamed = (at: number): boolean => trials[at + 1]?.hasNeutralTwin === true;
  return trials
    .filter((_, at) => !isRenamed(at))
    .map(({ hasNeutralTwin, ...trial }) => ({
      ...trial,
      api: { ...trial.api, ...(options && { options }) },
      isUsers: true,
      ...(trial.group === "own names" && { group: undefined }),
    }));
}
