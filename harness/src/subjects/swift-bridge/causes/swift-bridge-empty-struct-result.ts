import type { Cause } from "../../cause-kit.js";

export const swiftBridgeEmptyStructResult: Cause = {
  id: "swift-bridge-empty-struct-result",
  title: "the generated code does not compile",
  severity: "build",
  explanation:
    "In a `Result`, a struct with no field is treated as `()`. The Swift wrapper returns nothing, although it is " +
    "declared to return the struct.",
  versions: ["0.1.59"],
  proof: { kind: "removal" },
  witnesses: { swift: ["013030ab"] },
};
