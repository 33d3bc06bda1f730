import { declared } from "../../../model/interface.js";
import { type Cause, types } from "../../cause-kit.js";

export const boltffiDartEmptyRecord: Cause = {
  id: "boltffi-dart-empty-record",
  title: "A record with no fields does not compile in Dart",
  severity: "build",
  explanation:
    "A record's constructor takes named parameters. With no field it has a pair of empty braces, which Dart " +
    "refuses.",
  versions: ["0.32.1"],
  proof: {
    kind: "mend",
    trigger: types(({ api, type }) =>
      type.kind === "record" && declared(api.records, type.name).fields.length === 0 ? { kind: "i32" } : undefined,
    ),
    edits: [{ file: /\.dart$/, anchor: /^( {2}\w+)\(\{\s*\}\);/m, replacement: "$1();" }],
  },
  witnesses: { dart: ["c9546f52"] },
};
