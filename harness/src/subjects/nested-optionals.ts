import type { Cause, Prediction } from "../model/cause.js";
import type { Value } from "../model/value.js";
import { types } from "../shrink/triggers/shapes.js";

/** A target that adds a `?` for each level writes `??` wherever the type stands. */
export const nestedOptional = types(({ type }) =>
  type.kind === "optional" && type.inner.kind === "optional" ? type.inner : undefined,
);

const endsAbsent = (value: Value): boolean =>
  value.kind === "none" || (value.kind === "some" && endsAbsent(value.value));

const flattened: Prediction = (sent, { direction }) =>
  direction === "from-rust" && sent.kind === "some" && endsAbsent(sent) ? { kind: "none" } : undefined;

/** The cause that several generators have, for the languages whose optional is the value or null. */
export function flatteningOf(own: Pick<Cause, "versions" | "witnesses">): Cause {
  return {
    id: "flattened-optional",
    title: "`Some(None)` arrives as `None`",
    severity: "wrong-value",
    explanation:
      "An optional is the value or null, and an optional of an optional gets no wrapper for its inner level. The " +
      "generator accepts the type all the same, and the two kinds of absence become one.",
    proof: { kind: "prediction", value: flattened },
    ...own,
  };
}
