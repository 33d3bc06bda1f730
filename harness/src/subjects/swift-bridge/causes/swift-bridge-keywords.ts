import type { Cause } from "../../cause-kit.js";

export const swiftBridgeKeywords: Cause = {
  id: "swift-bridge-keywords",
  title: "a name that the language reserves, as parameter: the generated code does not compile: a syntax error",
  severity: "build",
  explanation: "Names are written into Swift as they are, with no backticks round a keyword.",
  versions: ["0.1.59"],
  proof: { kind: "removal" },
  witnesses: { swift: ["6507fe9b", "9418e6ca"] },
};
