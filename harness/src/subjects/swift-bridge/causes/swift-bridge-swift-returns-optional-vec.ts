import type { Cause } from "../../cause-kit.js";

export const swiftBridgeSwiftReturnsOptionalVec: Cause = {
  id: "swift-bridge-swift-returns-optional-vec",
  title: "the generator panics",
  severity: "build",
  explanation:
    "For a function that Swift implements, the Swift type of an `Option<Vec<u8>>` is unfinished, and panics.",
  versions: ["0.1.59"],
  proof: { kind: "removal" },
  witnesses: { swift: ["1f4b6b29", "fe6d449e"] },
};
