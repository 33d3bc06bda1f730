const keywords = `Any Protocol Self Type actor any as associatedtype async await borrowing break case catch class consume
  consuming continue convenience copy default defer deinit didSet do dynamic each else enum extension fallthrough false
  fileprivate final for func get guard if import in indirect infix init inout internal is isolated lazy let macro mutating
  nil nonisolated open operator optional override package postfix precedencegroup prefix private protocol public repeat
  required rethrows return self sending set some static struct subscript super switch throw throws true try typealias
  unowned var weak where while willSet`;

const builtins = `AnyObject Array Bool CancellationError CaseIterable Character Codable Data Date Dictionary Double Equatable
  Error Float Foundation Hashable Hasher Int Int32 Int64 LocalizedError MemoryLayout Never OpaquePointer Optional
  RawRepresentable Result Sendable Sequence Set String Swift Task UInt8 UInt32 UInt64 Unmanaged UnsafePointer Void abs
  assert fatalError max min precondition print stride swap type withUnsafeBytes zip`;

const inherited = `RawValue allCases debugDescription description errorDescription hash hashValue localizedDescription
  newValue none rawValue`;

export const reserved: readonly string[] = `${keywords} ${builtins} ${inherited}`.split(/\s+/);

export const members: readonly string[] = inherited.split(/\s+/);
