import type { Cause } from "../../cause-kit.js";

export const swiftBridgeGenericOrder: Cause = {
  id: "swift-bridge-generic-order",
  title: "the output differs from one run to the next",
  severity: "other",
  explanation:
    "A function's generic parameters are gathered in a hash set, and written in the order that it gives. That " +
    "order changes from run to run.",
  versions: ["0.1.59"],
  proof: { kind: "removal" },
  witnesses: { swift: ["64427186"] },
};
