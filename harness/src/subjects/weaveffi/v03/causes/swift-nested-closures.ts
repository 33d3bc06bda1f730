import type { Cause } from "../../../cause-kit.js";

export const swiftNestedClosures: Cause = {
  id: "0.3-swift-nested-closures",
  title: "A function with two bytes parameters and a result does not compile in Swift",
  severity: "build",
  explanation:
    "Each bytes parameter wraps the call in a closure, and only the innermost returns its value. With two of them " +
    "the outer closure has no `return`.",
  versions: ["0.4.0"],
  proof: { kind: "removal" },
  witnesses: { swift: ["c69b2e00"] },
};
