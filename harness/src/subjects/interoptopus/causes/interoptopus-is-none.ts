import type { Cause } from "../../cause-kit.js";

export const interoptopusIsNone: Cause = {
  id: "interoptopus-is-none",
  title: "Python's `is_none()` is false for an absent value",
  severity: "wrong-value",
  explanation:
    "The generated `is_none()` returns `self._is_some != 0`, which is the test of `is_some()`. An absent value is " +
    "therefore neither.",
  versions: ["0.14.27"],
  proof: {
    kind: "prediction",
    value: (sent, { direction }) =>
      direction === "from-rust" && sent.kind === "none"
        ? { kind: "alien", description: "str 'an option for which neither is_some() nor is_none() holds'" }
        : undefined,
  },
  witnesses: { python: ["5d346feb"] },
};
