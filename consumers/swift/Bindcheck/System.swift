// The files of a run, and the library's own functions.

#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

private func openInRun(_ name: String, _ mode: String) -> UnsafeMutablePointer<FILE> {
    let path = "\(getenv("BINDCHECK_RUN").map { String(cString: $0) } ?? "run")/\(name)"
    guard let file = fopen(path, mode) else { fatalError("cannot open \(path): \(String(cString: strerror(errno)))") }
    return file
}

private let trace = openInRun("consumer.trace", "a")

func send(_ out: Writer) {
    let line = out.line + [UInt8(ascii: "\n")]
    fwrite(line, 1, line.count, trace)
    fflush(trace)
}

func say(_ step: UInt32, _ words: String, message: String? = nil) {
    let out = Writer(step: step)
    out.word(words)
    if let message { out.string(message) }
    send(out)
}

func broken(_ step: UInt32, _ message: String) -> Never {
    say(step, "broken", message: message)
    _exit(1)
}

func forEachScriptLine(_ body: (Reader) -> Void) {
    let script = openInRun("consumer.script", "r")
    var buffer: UnsafeMutablePointer<CChar>?
    var capacity = 0
    while case let length = getline(&buffer, &capacity, script), length > 0 {
        let line = [UInt8](UnsafeRawBufferPointer(start: buffer, count: length))
        body(Reader(line: line.last == UInt8(ascii: "\n") ? line.dropLast() : line[...]))
    }
    free(buffer)
    fclose(script)
}

private func libraryFunction<Function>(_ name: String) -> Function {
    guard let address = dlsym(dlopen(nil, RTLD_NOW), name) else { broken(0, "the library has no \(name)") }
    return unsafeBitCast(address, to: Function.self)
}

let beginStep: @convention(c) (UInt32) -> Void = libraryFunction("bindcheck_step")
let pendingFutures: @convention(c) () -> UInt32 = libraryFunction("bindcheck_pending")

/// Returns when `condition` holds or the time is up.
func wait(seconds: Double, until condition: () -> Bool) {
    for _ in 0..<Int(seconds * 2000) {
        if condition() { return }
        usleep(500)
    }
}

/// A value that several threads use.
final class Locked<Value>: @unchecked Sendable {
    private let mutex = UnsafeMutablePointer<pthread_mutex_t>.allocate(capacity: 1)
    private var value: Value

    init(_ value: Value) {
        self.value = value
        pthread_mutex_init(mutex, nil)
    }

    deinit {
        pthread_mutex_destroy(mutex)
        mutex.deallocate()
    }

    func with<Result>(_ body: (inout Value) -> Result) -> Result {
        pthread_mutex_lock(mutex)
        defer { pthread_mutex_unlock(mutex) }
        return body(&value)
    }
}
