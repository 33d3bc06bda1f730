import type { Cause } from "../../cause-kit.js";

export const boltffiPythonInfinity: Cause = {
  id: "boltffi-python-infinity",
  title: "a call's result arrives as a failure",
  severity: "wrong-value",
  explanation:
    "The extension refuses an `f32` whose size is over `FLT_MAX`, and makes no exception for the infinities. In a " +
    "callback's result the refusal is only printed, and Rust gets zeros in place of the whole value.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { python: ["03d310ef", "5208825d", "9a150207", "b294c164", "daab6b0d"] },
};
