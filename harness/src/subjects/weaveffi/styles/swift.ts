import { camelCase } from "change-case";
import { swift } from "../../../languages/swift/consumer.js";
import type { Interface } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import type { Lane } from "../../subject.js";
import { errorTypeName } from "./names.js";

const lowerCamel = (name: string): string => camelCase(name, { mergeAmbiguousCharacters: true });

export function swiftLane(api: Interface): Lane {
  const module = optionText(api, "generators.swift.name", "Probe");
  return {
    target: "swift",
    without: { "unchecked-panics": "A Swift function that cannot throw is documented to stop the process on a panic." },
    stopsOnPanic: true,
    consumer: swift({
      sources: `generated/Sources/${module}/*.swift`,
      flags: `-I generated/Sources/C${module}`,
      load: `try ${module}Library.check()`,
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
        bareMessage: () => `return (error as? Probe.${module}RuntimeError)?.message`,
      },
    }),
  };
}
