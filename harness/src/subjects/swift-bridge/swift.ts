import { swift } from "../../languages/swift/consumer.js";
import type { SwiftStyle } from "../../languages/swift/style.js";
import { typeName } from "../../languages/swift/types.js";
import type { Callable, CallbackDecl, Interface, Param } from "../../model/interface.js";
import { type Code, block, sourceText } from "../../support/code.js";
import { type Files, subjectFiles } from "../../support/project-files.js";
import type { Lane } from "../subject.js";
import { isInitialiser } from "./capabilities.js";
import { getterOf, makerOf } from "./forms.js";

/** The class that the generated code calls. It hands each call to the consumer's object, with no labels. */
function swiftType({ name, methods }: CallbackDecl): Code {
  const head = ({ name: method, params, returns }: Callable, isLabelled: boolean): string => {
    const label = (param: Param): string => (isLabelled ? `\`${param.name}\`` : "_");
    const slots = params.map((param, at) => `${label(param)} arg${at}: ${typeName(param.type, style)}`);
    return `func \`${method}\`(${slots.join(", ")}) -> ${typeName(returns, style)}`;
  };
  const forwarded = methods.map((method) => {
    const args = method.params.map((_, at) => `arg${at}`);
    return block(head(method, true), `delegate.\`${method.name}\`(${args.join(", ")})`);
  });
  return [
    block(
      `public protocol ${name}Delegate`,
      methods.map((method) => head(method, false)),
    ),
    block(`public final class \`${name}\``, [
      `private let delegate: any ${name}Delegate`,
      block(`public init(_ delegate: any ${name}Delegate)`, "self.delegate = delegate"),
      forwarded,
    ]),
  ];
}

/** What the book has a library's author write: a bridging header, `Error` for each enum that is thrown, and Swift types. */
export function authorsFiles(api: Interface): Files {
  const tuples = api.records.filter(({ form }) => form === "tuple");
  return {
    "swift/bridging-header.h": '#pragma once\n#include "SwiftBridgeCore.h"\n#include "probe/probe.h"\n',
    // In backticks, no name can be at fault here.
    "swift/Author.swift": sourceText([
      api.errors.map(({ name }) => `extension \`${name}\`: Swift.Error {}`),
      tuples.map(
        ({ name, fields }) =>
          `public typealias \`${name}\` = (${fields.map(({ type }) => typeName(type, style)).join(", ")})`,
      ),
      ...api.callbacks.map(swiftType),
    ]),
  };
}

const asWritten = (name: string): string => name;

const style: SwiftStyle = {
  sources: "generated/SwiftBridgeCore.swift generated/probe/probe.swift crate/swift/Author.swift",
  // The library is shared, so it can call only those of Swift's functions that are visible, as `-enable-testing` makes them.
  flags:
    '-enable-testing -import-objc-header "$PWD/crate/swift/bridging-header.h" -disable-bridging-pch -Xcc "-I$PWD/generated"',
  type: asWritten,
  member: asWritten,
  variant: asWritten,
  makeRecord(record, values) {
    if (record.form === undefined) return undefined;
    return `${record.form === "opaque" ? `Probe.${makerOf(record)}` : ""}(${values.join(", ")})`;
  },
  field: ({ form }, place) => form && (form === "tuple" ? `${place}` : `${getterOf(place)}()`),
  delegate: (name) => `${name}Delegate`,
  isInitialiser,
  unlabelled: true,
  pointerSized: true,
  bytes: "Probe.RustVec<UInt8>",
  ownTypes: {
    string: "Probe.RustString",
    list: (item) => `Probe.RustVec<${item}>`,
    overloads: subjectFiles("swift-bridge/files/swift"),
  },
  errors: {
    type: ({ name }) => `Probe.${name}`,
    code: asWritten,
    bareMessage: () => "return (error as? Probe.RustString)?.toString()",
  },
};

export const swiftLane: Lane = { target: "swift", consumer: swift(style) };
