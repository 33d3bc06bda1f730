import type { Cause } from "../../cause-kit.js";

export const swiftBridgeAsyncResults: Cause = {
  id: "swift-bridge-async-results",
  title: "the generator panics",
  severity: "build",
  explanation:
    "The conversion of an async function's result is unfinished. It panics for an optional, an enum or an opaque " +
    "type, and gives a `Vec` a type that C cannot pass.",
  versions: ["0.1.59"],
  proof: { kind: "removal" },
  witnesses: { swift: ["4d6fe683", "5bbeacd9", "8c1543df", "dc568773"] },
};
