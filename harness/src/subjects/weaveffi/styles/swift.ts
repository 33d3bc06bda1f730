import { camelCase } from "change-case";
import { swift } from "../../../languages/swift/consumer.js";
import type { Lane } from "../../subject.js";
import { errorTypeName } from "./names.js";

const lowerCamel = (name: string): string => camelCase(name, { mergeAmbiguousCharacters: true });

export const swiftLane: Lane = {
  target: "swift",
  without: { "unchecked-panics": "A Swift function that cannot throw is documented to stop the process on a panic." },
  consumer: swift({
    sources: "generated/Sources/Probe/*.swift",
    flags: "-I generated/Sources/CProbe",
    load: "try ProbeLibrary.check()",
    type: (name) => name,
    member: lowerCamel,
    variant: lowerCamel,
    isInitialiser: ({ owner, name }) => owner?.role === "constructor" && name === "new",
    bytes: "Data",
    iterator: {
      type: (item) => `Probe.NativeSequence<${item}>`,
      check: "if let error = value.error { throw error }",
    },
    errors: {
      type: ({ name }) => `Probe.${errorTypeName(name, "Error")}`,
      code: lowerCamel,
      messageLabel: "message",
      bareMessage: () => "return (error as? Probe.ProbeRuntimeError)?.message",
    },
  }),
};
