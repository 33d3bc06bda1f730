import { type Cause, wordSet } from "../../cause-kit.js";
import { declaredNames, typeRoles } from "../../declared-names.js";

/** The types of Swift and Foundation that the runtime names with no module before them. */
const used = wordSet(`AnyObject Array Bool CancellationError CheckedContinuation Data Dictionary Double Error
  FixedWidthInteger Float Hashable Int Int8 Int16 Int32 Int64 IteratorProtocol LocalizedError MemoryLayout Never
  OpaquePointer Optional RawRepresentable Sendable Sequence StaticString String UInt UInt8 UInt16 UInt32 UInt64 UTF8
  Unmanaged UnsafeBufferPointer UnsafeMutablePointer UnsafeMutableRawBufferPointer UnsafeMutableRawPointer UnsafePointer
  UnsafeRawBufferPointer UnsafeRawPointer Void`);

export const swiftTypeHidesStandard: Cause = {
  id: "swift-type-hides-standard",
  title: "A type named like one of Swift's own, such as `Data`, hides it from the runtime",
  severity: "build",
  explanation:
    "The library's types and the runtime are one Swift module, and the runtime writes `Data` and `Double`, not " +
    "`Foundation.Data` and `Swift.Double`.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger: declaredNames(({ name, role }) => typeRoles.includes(role) && used.has(name)) },
  witnesses: { swift: ["c87b2e65"] },
};
