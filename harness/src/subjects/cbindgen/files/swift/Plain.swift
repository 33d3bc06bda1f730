// The memory behind the pointers of one call, and the objects that the consumer holds.

import Bindcheck

final class Loans {
    private var blocks: [UnsafeMutableRawPointer] = []

    deinit { blocks.forEach { $0.deallocate() } }

    func lend<Item>(_ items: [Item]) -> UnsafeMutablePointer<Item> {
        let start = UnsafeMutablePointer<Item>.allocate(capacity: items.count)
        start.initialize(from: items, count: items.count)
        blocks.append(start)
        return start
    }

    func text(_ text: String) -> UnsafePointer<CChar> { UnsafePointer(lend(Array(text.utf8CString))) }

    func slice<Item, Slice>(_ items: [Item], _ make: (UnsafeMutablePointer<Item>?, UInt) -> Slice) -> Slice {
        make(lend(items), UInt(items.count))
    }
}

final class Held {
    let pointer: OpaquePointer?
    private let destroy: (OpaquePointer?) -> Void

    init(_ pointer: OpaquePointer?, _ destroy: @escaping (OpaquePointer?) -> Void) {
        self.pointer = pointer
        self.destroy = destroy
    }

    deinit { destroy(pointer) }
}

extension Bindcheck.Writer {
    func text(_ text: UnsafePointer<CChar>?) {
        guard let text else { return alien("nil") }
        var count = 0
        while text[count] != 0 { count += 1 }
        bytes(Array(UnsafeRawBufferPointer(start: text, count: count)))
    }

    /// Nothing for a slice that cannot be read, which is then written as such.
    func items<Item>(_ data: UnsafeMutablePointer<Item>?, _ count: UInt) -> [Item]? {
        if count <= 1 << 28, data != nil || count == 0 { return Array(UnsafeBufferPointer(start: data, count: Int(count))) }
        alien("an impossible length")
        return nil
    }
}
