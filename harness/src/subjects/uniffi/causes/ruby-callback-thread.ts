import { callsOf, mapCalls } from "../../../model/scenario.js";
import { type Cause, scenarios } from "../../cause-kit.js";

const fromAnotherThread = scenarios((scenario) =>
  callsOf(scenario).some(({ invocations }) => invocations.some(({ otherThread }) => otherThread))
    ? mapCalls(scenario, (call) => ({ ...call, invocations: call.invocations.map(({ otherThread, ...rest }) => rest) }))
    : undefined,
);

export const rubyCallbackThread: Cause = {
  id: "ruby-callback-thread",
  title: "Ruby deadlocks when Rust calls a callback from another thread during a call",
  severity: "crash",
  explanation:
    "Functions are attached without `blocking: true`, so Ruby holds its global lock during a call. A callback " +
    "from another Rust thread waits for that lock, while the call waits for the callback.",
  versions: ["0.33.0"],
  proof: {
    kind: "mend",
    trigger: fromAnotherThread,
    edits: [
      {
        file: /\.rb$/,
        // The body of an async function runs when its future is polled.
        anchor: /attach_function :\w+_(fn_(func|method|constructor)|rust_future_poll)_\w+,[^\]]*\],\s*\S+/g,
        replacement: "$&, blocking: true",
      },
    ],
  },
  witnesses: { ruby: ["862999fe"] },
};
