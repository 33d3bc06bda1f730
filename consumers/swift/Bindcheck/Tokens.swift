// The tokens of scripts and traces.

private func nibble(_ digit: UInt8) -> UInt8 {
    digit <= UInt8(ascii: "9") ? digit - UInt8(ascii: "0") : digit - UInt8(ascii: "a") + 10
}

private func digit(_ nibble: UInt8) -> UInt8 {
    nibble < 10 ? nibble + UInt8(ascii: "0") : nibble - 10 + UInt8(ascii: "a")
}

public final class Reader {
    private var rest: ArraySlice<UInt8>
    private(set) var step: UInt32 = 0
    private(set) var operation = ""

    init(line: ArraySlice<UInt8>) {
        rest = line
        step = u32()
        operation = word()
    }

    private func token() -> ArraySlice<UInt8> {
        let token = rest.prefix { $0 != UInt8(ascii: " ") }
        rest = rest.dropFirst(token.count + 1)
        return token
    }

    func word() -> String { String(decoding: token(), as: UTF8.self) }

    private func integer<T: FixedWidthInteger>(radix: Int = 10) -> T {
        let text = word()
        guard let value = T(text, radix: radix) else { broken(step, "the script has '\(text)' for a \(T.self)") }
        return value
    }

    public func isize() -> Int { integer() }
    public func usize() -> UInt { integer() }
    public func i8() -> Int8 { integer() }
    public func i16() -> Int16 { integer() }
    public func i32() -> Int32 { integer() }
    public func i64() -> Int64 { integer() }
    public func u8() -> UInt8 { integer() }
    public func u16() -> UInt16 { integer() }
    public func u32() -> UInt32 { integer() }
    public func u64() -> UInt64 { integer() }
    public func f32() -> Float { Float(bitPattern: integer(radix: 16)) }
    public func f64() -> Double { Double(bitPattern: integer(radix: 16)) }
    public func bool() -> Bool { word() == "1" }

    public func bytes() -> [UInt8] {
        let hex = token()
        return stride(from: hex.startIndex + 1, to: hex.endIndex, by: 2).map { nibble(hex[$0]) << 4 | nibble(hex[$0 + 1]) }
    }

    /// Unlike Foundation's decoders, this one keeps a leading U+FEFF.
    public func string() -> String { String(decoding: bytes(), as: UTF8.self) }

    public func list<Item>(_ item: () -> Item) -> [Item] {
        (0..<isize()).map { _ in item() }
    }

    public func map<Key, Value>(_ key: () -> Key, _ value: () -> Value) -> [Key: Value] {
        Dictionary(list { (key(), value()) }) { _, _ in broken(step, "the script has two keys that Swift finds equal") }
    }

    public func noSuchVariant() -> Never { broken(step, "the script names a variant that does not exist") }
}

public final class Writer {
    private(set) var line: [UInt8]

    /// The record or variant that a call returned.
    public var result: Any?

    init(step: UInt32) { line = Array(String(step).utf8) }

    public func word(_ word: String) {
        line.append(UInt8(ascii: " "))
        line.append(contentsOf: word.utf8)
    }

    private func hex(_ prefix: String, _ bytes: some Sequence<UInt8>) {
        word(prefix)
        for byte in bytes {
            line.append(digit(byte >> 4))
            line.append(digit(byte & 15))
        }
    }

    public func integer(_ value: some BinaryInteger) { word(String(value)) }
    public func f32(_ value: Float) { withUnsafeBytes(of: value.bitPattern.bigEndian) { hex("", $0) } }
    public func f64(_ value: Double) { withUnsafeBytes(of: value.bitPattern.bigEndian) { hex("", $0) } }
    public func bool(_ value: Bool) { word(value ? "1" : "0") }
    public func bytes(_ value: [UInt8]) { hex("x", value) }
    public func string(_ value: String) { hex("x", value.utf8) }
    public func alien(_ value: Any) { hex("!", String(describing: value).utf8) }

    public func list<Item>(_ items: [Item], _ write: (Item) -> Void) {
        integer(items.count)
        items.forEach(write)
    }

    public func map<Key, Value>(_ entries: [Key: Value], _ write: (Key, Value) -> Void) {
        integer(entries.count)
        for (key, value) in entries { write(key, value) }
    }
}

/// The first `count` items, or all of them if it is negative.
public func take<Items: Sequence>(_ count: Int, from sequence: Items) -> [Items.Element] {
    var iterator = sequence.makeIterator()
    var items: [Items.Element] = []
    while items.count != count, let item = iterator.next() { items.append(item) }
    // An exhausted iterator must stay so.
    if count < 0, let item = iterator.next() { items.append(item) }
    return items
}
