import type { Cause } from "../../../cause-kit.js";

export const swiftPackage: Cause = {
  id: "0.3-swift-package",
  title: "SwiftPM cannot build the generated package",
  severity: "other",
  explanation:
    "In 0.3 the folders of the generated package are not where its `Package.swift` has SwiftPM look for its " +
    "targets. In 0.4 a comment stands before the manifest's tools version, which must be on the first line.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { swift: ["d01b8e9f"] },
};
