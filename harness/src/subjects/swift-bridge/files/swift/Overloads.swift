// Reads and writes swift-bridge's own strings and vectors, through their public members alone.

import Bindcheck
import Probe

extension RustVec {
    convenience init(_ items: [T]) {
        self.init()
        for item in items { push(value: item) }
    }
}

extension Bindcheck.Reader {
    @_disfavoredOverload
    func string() -> RustString { RustString(string() as String) }

    @_disfavoredOverload
    func list<Item: Vectorizable>(_ item: () -> Item) -> RustVec<Item> { RustVec(list(item) as [Item]) }
}

extension Bindcheck.Writer {
    func string(_ value: RustString) { string(value.toString()) }

    /// Numbers and enums are read in place.
    func list<Item: Vectorizable>(_ items: RustVec<Item>, _ write: (Item) -> Void) where Item.SelfRef == Item {
        list(Array(items), write)
    }

    /// Iterating would only borrow strings and objects, so they are taken out.
    func list<Item: Vectorizable & AnyObject>(_ items: RustVec<Item>, _ write: (Item) -> Void) {
        var taken: [Item] = []
        while let item = items.pop() { taken.append(item) }
        list(Array(taken.reversed()), write)
    }
}
