import type { Cause } from "../../cause-kit.js";

export const swiftBridgeStrAndThrows: Cause = {
  id: "swift-bridge-str-and-throws",
  title: "the generated code does not compile",
  severity: "build",
  explanation:
    "A `&str` is lent inside a closure that may not throw. A function that takes one and returns a `Result` " +
    "throws in that closure.",
  versions: ["0.1.59"],
  proof: { kind: "removal" },
  witnesses: { swift: ["e1903f53"] },
};
