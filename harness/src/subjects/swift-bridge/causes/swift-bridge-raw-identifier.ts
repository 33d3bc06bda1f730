import type { Cause } from "../../cause-kit.js";

export const swiftBridgeRawIdentifier: Cause = {
  id: "swift-bridge-raw-identifier",
  title: "a name that is taken, as parameter: the generated code does not compile: a syntax error",
  severity: "build",
  explanation:
    "A parameter that is a raw identifier in Rust is written into the C header with its `r#`, which is no C.",
  versions: ["0.1.59"],
  proof: { kind: "removal" },
  witnesses: { swift: ["12744c13"] },
};
