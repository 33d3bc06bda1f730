import type { Cause } from "../../cause-kit.js";

export const boltffiDartEmptyRecord: Cause = {
  id: "boltffi-dart-empty-record",
  title: "the generated code does not compile",
  severity: "build",
  explanation:
    "A record's constructor takes named parameters. With no field it has a pair of empty braces, which Dart " +
    "refuses.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { dart: ["c9546f52"] },
};
