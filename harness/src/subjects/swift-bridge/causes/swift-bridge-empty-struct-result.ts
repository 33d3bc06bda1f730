import { type Cause, signatures } from "../../cause-kit.js";
import { returnsEmptyStruct } from "./triggers.js";

/** The struct's name is part of the tag's, or is what stands in the place of its value. */
const success = new RegExp(
  [
    String.raw`(?<tag>\$Result(?!VoidAnd)(?<name>\w+?)And\w+\$ResultOk: )(?:(?<sync>return)(?= case)|(?<async>\S+\.success\()\(\))`,
    String.raw`(?<test>== nil \{\s+\S+\.success\()(?<type>\w+)(?=\))`,
  ].join("|"),
);

export const swiftBridgeEmptyStructResult: Cause = {
  id: "swift-bridge-empty-struct-result",
  title: "A `Result` of a struct with no field does not compile in Swift",
  severity: "build",
  explanation:
    "In a `Result`, a struct with no field is treated as `()`. The Swift wrapper returns nothing, although it is " +
    "declared to return the struct. An async one whose error is a `String` returns the struct's type.",
  versions: ["0.1.59"],
  proof: {
    kind: "mend",
    trigger: signatures(({ throws, ...rest }, api) =>
      (throws?.kind === "domain" || (throws && rest.async)) && returnsEmptyStruct(rest, api) ? rest : undefined,
    ),
    edits: [{ file: /probe\.swift$/, anchor: success, replacement: "$<tag>$<sync>$<async>$<test> $<name>$<type>()" }],
  },
  witnesses: { swift: ["013030ab"] },
};
