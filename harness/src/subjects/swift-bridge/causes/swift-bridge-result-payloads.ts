import type { Cause } from "../../cause-kit.js";

export const swiftBridgeResultPayloads: Cause = {
  id: "swift-bridge-result-payloads",
  title: "the generator panics",
  severity: "build",
  explanation:
    "A `Result` or a tuple needs a C struct that is named after the types in it. The naming is unfinished for an " +
    "optional, a `Vec` and some numbers, where it panics.",
  versions: ["0.1.59"],
  proof: { kind: "removal" },
  witnesses: { all: ["0826336f", "3a5a8471", "69f6715f", "8cb0a0cf", "a37062f5", "bb039d69"] },
};
