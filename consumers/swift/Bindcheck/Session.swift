// Runs the consumer's script. The emitted code supplies a function for each signature.

import Dispatch

/// What remains of an async call once its arguments are read.
public typealias Rest = () async throws -> Void

private enum Caller {
    case plain((Reader, Writer) throws -> Void)
    case async((Reader, Writer) -> Rest)
}

/// What a callback method throws when its reply is `fail`.
struct ScriptedFailure: Error, CustomStringConvertible {
    let description: String
}

private let patienceSeconds = 5.0
private let liveCallbacks = Locked(0)

/// The base of every implementation of a callback. It counts them, because a weak reference would keep memory.
open class Scripted: @unchecked Sendable {
    private let place: Int

    public init(_ script: Reader) {
        place = script.isize()
        liveCallbacks.with { $0 += 1 }
    }

    deinit { liveCallbacks.with { $0 -= 1 } }

    /// Begins the line on which a method writes its arguments.
    public final func bindcheckInvoked(method: Int) -> Writer {
        let out = Writer(step: session.queue.with { $0.first { $0.operation == "reply" }?.step ?? 0 })
        out.word("got \(place) \(method)")
        return out
    }
}

private func likeness<T: Equatable>(_ first: T, _ other: Any?) -> String {
    guard let other = other as? T, first == other else { return "unequal" }
    return (first as? any Hashable)?.hashValue == (other as? any Hashable)?.hashValue ? "equal" : "other-hash"
}

private struct Started {
    let step: UInt32
    let task: Task<Void, Never>
    let ended: DispatchSemaphore
}

public let session = Session()

public final class Session: @unchecked Sendable {
    fileprivate let queue = Locked<[Reader]>([])
    private let held = Locked<[UInt32: [Any]]>([:])
    private var callers: [String: Caller] = [:]
    private var bareMessage: (any Error) -> String? = { _ in nil }
    private var kept: [Any?] = []
    private var started: [Started] = []
    private var hasStartedSinceCollect = false

    public func hold(_ out: Writer, _ object: Any, serial: UInt32) {
        held.with { $0[serial, default: []].append(object) }
        out.integer(serial)
    }

    public func lend<Object>(_ script: Reader, make: (UInt32) -> Object) -> Object {
        let serial = script.u32()
        guard let known = held.with({ $0[serial]?.last }) else {
            let object = make(serial)
            held.with { $0[serial, default: []].append(object) }
            return object
        }
        guard let object = known as? Object else { broken(script.step, "object \(serial) is no \(Object.self)") }
        return object
    }

    /// Sends a callback method's line, makes the nested calls, and throws or gives the reply.
    public func reply(_ out: Writer, readError: ((Reader) -> any Error)? = nil) throws -> Reader {
        send(out)
        while let script = queue.with({ $0.isEmpty ? nil : $0.removeFirst() }) {
            if script.operation == "nested" {
                beginStep(script.step)
                call(script)
                continue
            }
            switch (script.word(), readError) {
            case ("ok", _): return script
            case ("err", let read?): throw read(script)
            default: throw ScriptedFailure(description: script.string())
            }
        }
        throw ScriptedFailure(description: "the script has no reply for this call")
    }

    /// As `reply`, for a method that cannot throw.
    public func certainReply(_ out: Writer) -> Reader {
        do { return try reply(out) } catch { broken(0, "a method that cannot throw had to: \(error)") }
    }

    private func failed(_ step: UInt32, _ error: any Error) {
        if error is CancellationError { return say(step, "cancelled") }
        say(step, "fail", message: bareMessage(error) ?? "\(type(of: error)): \(error)")
    }

    private func call(_ script: Reader) {
        guard case .plain(let caller)? = callers[script.word()] else { broken(script.step, "no such function") }
        let out = Writer(step: script.step)
        do {
            try caller(script, out)
            send(out)
            if script.operation == "keep" { kept.append(out.result) }
        } catch {
            failed(script.step, error)
        }
    }

    /// Takes the call out of its box, so that its arguments are gone before anyone learns that it has ended.
    private func finish(_ box: Locked<Rest?>, _ step: UInt32, _ out: Writer) async {
        do {
            try await box.with { $0.take() }?()
            send(out)
        } catch {
            failed(step, error)
        }
    }

    private func start(_ script: Reader) {
        guard case .async(let caller)? = callers[script.word()] else { broken(script.step, "no such async function") }
        let (step, out, ended) = (script.step, Writer(step: script.step), DispatchSemaphore(value: 0))
        let box = Locked<Rest?>(caller(script, out))
        let task = Task.detached {
            await self.finish(box, step, out)
            ended.signal()
        }
        started.append(Started(step: step, task: task, ended: ended))
        hasStartedSinceCollect = true
    }

    private func cancel(atOnce: Bool) {
        guard let call = started.popLast() else { return }
        if !atOnce { wait(seconds: patienceSeconds) { pendingFutures() != 0 } }
        call.task.cancel()
        if call.ended.wait(timeout: .now() + patienceSeconds) == .timedOut { say(call.step, "stuck") }
        wait(seconds: patienceSeconds) { pendingFutures() == 0 }
    }

    /// Swift has no collector, but the thread that completed an async call may still be letting go of a callback.
    private func collect(_ step: UInt32) {
        // A call that is left in flight must have reached Rust before the consumer exits.
        if !started.isEmpty { wait(seconds: patienceSeconds) { pendingFutures() != 0 } }
        if hasStartedSinceCollect { wait(seconds: 0.25) { liveCallbacks.with { $0 == 0 } } }
        hasStartedSinceCollect = false
        say(step, "live \(liveCallbacks.with { $0 })")
    }

    /// References leave `held` as results, so that no destructor runs under its lock.
    private func perform(_ script: Reader) {
        switch script.operation {
        case "call", "keep": call(script)
        case "compare":
            let words = (kept.first as? any Equatable).map { first in kept.dropFirst().map { likeness(first, $0) } }
            say(script.step, (["compared"] + (words ?? [])).joined(separator: " "))
        case "start": start(script)
        case "join": while let call = started.popLast() { call.ended.wait() }
        case "cancel", "abort": cancel(atOnce: script.operation == "abort")
        case "release", "forget": _ = held.with { $0[script.u32()]?.popLast() }
        case "clone":
            let serial = script.u32()
            held.with { if let object = $0[serial]?.last { $0[serial]?.append(object) } }
        case "end":
            queue.with { $0 = [] }
            kept = []
            _ = held.with { references in
                defer { references = [:] }
                return references
            }
        case "collect": collect(script.step)
        case "mark": break
        default: broken(script.step, "no such operation: \(script.operation)")
        }
    }

    public func add(_ key: String, _ caller: @escaping (Reader, Writer) throws -> Void) { callers[key] = .plain(caller) }
    public func addAsync(_ key: String, _ caller: @escaping (Reader, Writer) -> Rest) { callers[key] = .async(caller) }

    /// `bareMessage` gives the message of an error of the bindings' own.
    public func run(bareMessage: @escaping (any Error) -> String? = { _ in nil }) {
        self.bareMessage = bareMessage
        forEachScriptLine { script in
            if script.operation == "reply" || script.operation == "nested" { return queue.with { $0.append(script) } }
            beginStep(script.step)
            perform(script)
        }
    }
}
