import type { Cause } from "../../cause-kit.js";

export const boltffiPythonGil: Cause = {
  id: "boltffi-python-gil",
  title: "the consumer hangs in a call",
  severity: "crash",
  explanation:
    "The extension holds the GIL during a call. A callback from another thread waits for it, so a function that " +
    "waits for that thread never returns.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { python: ["3611c687"] },
};
