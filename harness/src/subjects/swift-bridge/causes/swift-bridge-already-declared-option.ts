import type { Cause } from "../../cause-kit.js";

export const swiftBridgeAlreadyDeclaredOption: Cause = {
  id: "swift-bridge-already-declared-option",
  title: "the macros write Rust that does not compile",
  severity: "build",
  explanation:
    "An enum that is `already_declared` in another module is reached through `super::`, but the struct for an " +
    "`Option` of it is not.",
  versions: ["0.1.59"],
  proof: { kind: "removal" },
  witnesses: { all: ["9efea35c"] },
};
