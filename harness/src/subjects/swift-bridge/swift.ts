import { swift } from "../../languages/swift/consumer.js";
import type { Interface } from "../../model/interface.js";
import { sourceText } from "../../support/code.js";
import { type Files, projectFiles } from "../../support/project-files.js";
import type { Lane } from "../subject.js";
import { isInitialiser } from "./capabilities.js";

/** What the book has a library's author write: a bridging header, and `Error` for each enum that is thrown. */
export function authorsFiles(api: Interface): Files {
  return {
    "swift/bridging-header.h": '#pragma once\n#include "SwiftBridgeCore.h"\n#include "probe/probe.h"\n',
    // In backticks, no name can be at fault here.
    "swift/Errors.swift": sourceText([api.errors.map(({ name }) => `extension \`${name}\`: Swift.Error {}`)]),
  };
}

const asWritten = (name: string): string => name;

export const swiftLane: Lane = {
  target: "swift",
  consumer: swift({
    sources: "generated/SwiftBridgeCore.swift generated/probe/probe.swift crate/swift/Errors.swift",
    flags: '-import-objc-header "$PWD/crate/swift/bridging-header.h" -disable-bridging-pch -Xcc "-I$PWD/generated"',
    type: asWritten,
    member: asWritten,
    variant: asWritten,
    isInitialiser,
    unlabelled: true,
    pointerSized: true,
    bytes: "Probe.RustVec<UInt8>",
    ownTypes: {
      string: "Probe.RustString",
      list: (item) => `Probe.RustVec<${item}>`,
      overloads: projectFiles("consumers/swift/swift-bridge"),
    },
    errors: {
      type: ({ name }) => `Probe.${name}`,
      code: asWritten,
      bareMessage: () => "return (error as? Probe.RustString)?.toString()",
    },
  }),
};
