import { type Cause, types } from "../../cause-kit.js";

export const swiftVtableNotSendable: Cause = {
  id: "swift-vtable-not-sendable",
  title: "The bindings of a callback do not compile in Swift 6 mode",
  severity: "build",
  explanation:
    "The table of a callback's methods is kept in a `static let` of a pointer, which is not `Sendable`. Swift 5 mode " +
    "takes it. This is uniffi-rs#2900.",
  avoid: "Compile the bindings in Swift 5 mode, or use UniFFI 0.33.",
  versions: ["0.31.1"],
  proof: {
    kind: "mend",
    trigger: types(({ type }) => (type.kind === "callback" ? { kind: "i32" } : undefined)),
    edits: [{ file: /\.swift$/, anchor: /^(\s+)(static let vtablePtr)/gm, replacement: "$1nonisolated(unsafe) $2" }],
  },
  witnesses: { swift: ["87fbe754"] },
};
