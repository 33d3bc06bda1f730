import { types } from "../../cause-kit.js";

/** A target that adds a `?` for each level writes `??` wherever the type stands. */
export const nestedOptional = types(({ type }) =>
  type.kind === "optional" && type.inner.kind === "optional" ? type.inner : undefined,
);
