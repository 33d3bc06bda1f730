import type { Cause } from "../../cause-kit.js";

export const rubyCallbackThread: Cause = {
  id: "ruby-callback-thread",
  title: "the consumer hangs in a call",
  severity: "crash",
  explanation:
    "Functions are attached without `blocking: true`, so Ruby holds its global lock during a call. A callback " +
    "from another Rust thread waits for that lock, while the call waits for the callback.",
  versions: ["0.33.0"],
  proof: { kind: "removal" },
  witnesses: { ruby: ["862999fe"] },
};
