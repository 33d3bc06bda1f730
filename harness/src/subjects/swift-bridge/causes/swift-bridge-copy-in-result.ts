import type { Cause } from "../../cause-kit.js";

export const swiftBridgeCopyInResult: Cause = {
  id: "swift-bridge-copy-in-result",
  title: "the macros write Rust that does not compile",
  severity: "build",
  explanation:
    "The macro casts every opaque type in a `Result` to a pointer. One that is `Copy` crosses as a struct, which " +
    "cannot be cast.",
  versions: ["0.1.59"],
  proof: { kind: "removal" },
  witnesses: { all: ["09c9d953"] },
};
