import type { Cause } from "../../cause-kit.js";

export const interoptopusIsNone: Cause = {
  id: "interoptopus-is-none",
  title: "a returned optional arrives as something else",
  severity: "wrong-value",
  explanation:
    "The generated `is_none()` returns `self._is_some != 0`, which is the test of `is_some()`. An absent value is " +
    "therefore neither.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { python: ["5d346feb"] },
};
