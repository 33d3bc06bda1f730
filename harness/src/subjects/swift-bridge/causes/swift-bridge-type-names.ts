import { type Cause, names } from "../../cause-kit.js";

const declared =
  /^(Rust(Result|Str|String(Ref(Mut)?)?|Vec(Iterator)?)|IntoRustString|ToRustStr|Vectorizable|SwiftBridgeGeneric(CopyTypeFfiRepr|Freer)|optionalStringIntoRustString|optionalRustStrToRustStr)$/;

const used = new Set(
  `Bool Collection Double Equatable Error Float Identifiable Int Int8 Int16 Int32 Int64 IteratorProtocol OpaquePointer Optional
  RandomAccessCollection Result Sendable Sequence String UInt UInt8 UInt16 UInt32 UInt64 Unmanaged UnsafeBufferPointer UnsafeMutablePointer
  UnsafeMutableRawPointer UnsafePointer fatalError`.split(/\s+/),
);

export const swiftBridgeTypeNames: Cause = {
  id: "swift-bridge-type-names",
  title: "A type that is named as one of the Swift runtime's, or one that it uses, does not compile",
  severity: "build",
  explanation:
    "`SwiftBridgeCore.swift` is compiled into the same module as the interface's types. It declares types of its " +
    "own there, and names those of the standard library without `Swift.`.",
  versions: ["0.1.59"],
  proof: {
    kind: "removal",
    trigger: names((name, position) => position === "type" && (declared.test(name) || used.has(name))),
  },
  witnesses: { swift: ["6b145330"] },
};
