/// Runs the consumer's script. The emitted code supplies a function for each signature.
library;

import 'dart:async';
import 'dart:collection';
import 'dart:ffi';
import 'dart:io';
import 'dart:typed_data';

import 'collector.dart';
import 'tokens.dart';

typedef Caller = FutureOr<void> Function(Reader script, Writer out);
typedef _Reference = ({Object value, void Function() release});

const Duration _patience = Duration(seconds: 5);

/// What a callback method throws when its reply is `fail`.
final class ScriptedFailure implements Exception {
  ScriptedFailure(this.message);

  final String message;

  @override
  String toString() => message;
}

final class _Flight {
  _Flight(this.step);

  final int step;
  final Completer<void> ending = Completer();
  void Function()? cancel;
}

/// One at a time, since each forced collection would walk a list of them all.
Iterable<String> _linesOf(Uint8List text) sync* {
  const newline = 10;
  for (var start = 0; start < text.length;) {
    final found = text.indexOf(newline, start);
    final end = found < 0 ? text.length : found;
    if (end > start) yield String.fromCharCodes(text, start, end);
    start = end + 1;
  }
}

Future<void> _until(bool Function() done) async {
  final clock = Stopwatch()..start();
  while (!done() && clock.elapsed < _patience) {
    await Future<void>.delayed(const Duration(milliseconds: 1));
  }
}

final class Session {
  Session({required this.message, required this.isCancellation});

  final String Function(Object error) message;
  final bool Function(Object error) isCancellation;

  static final String _folder = Platform.environment['BINDCHECK_RUN'] ?? 'run';
  static final DynamicLibrary _library = DynamicLibrary.open(Platform.environment['BINDCHECK_LIBRARY']!);
  final void Function(int) _step = _library.lookupFunction<Void Function(Uint32), void Function(int)>('bindcheck_step');
  final int Function() _pending = _library.lookupFunction<Uint32 Function(), int Function()>('bindcheck_pending');
  final RandomAccessFile _trace = File('$_folder/consumer.trace').openSync(mode: FileMode.writeOnlyAppend);
  final Map<int, List<_Reference>> _held = {};
  final List<Object?> _kept = [];
  final Queue<Reader> _queue = Queue();
  final List<_Flight> _started = [];
  late final Map<String, Caller> _callers;

  void _send(Writer out) => _trace.writeStringSync(out.line);

  void _failed(int step, Object error) {
    final out = Writer(step)..word(isCancellation(error) ? 'cancelled' : 'fail');
    if (!isCancellation(error)) out.string(message(error));
    _send(out);
  }

  void _keep<T extends Object>(int serial, T value, void Function(T) release) =>
      (_held[serial] ??= []).add((value: value, release: () => release(value)));

  void hold<T extends Object>(Writer out, T value, int serial, void Function(T) release) {
    _keep(serial, value, release);
    out.word(serial);
  }

  T lend<T extends Object>(int serial, T Function(int) make, void Function(T) release) {
    if (_held[serial]?.isEmpty ?? true) _keep(serial, make(serial), release);
    return _held[serial]!.last.value as T;
  }

  void _giveUp(int serial, String how) {
    final references = _held[serial];
    if (references == null || references.isEmpty) return;
    final (:value, :release) = references.removeLast();
    if (how == 'release' && !references.any((other) => identical(other.value, value))) release();
  }

  /// Says how the call that is being started is cancelled.
  void cancelWith(void Function() cancel) => _started.last.cancel = cancel;

  /// Begins the line on which a callback method writes its arguments.
  Writer invoked(int callback, int method) =>
      Writer(_queue.where((line) => line.operation == 'reply').firstOrNull?.step ?? 0)..word('got $callback $method');

  /// Sends that line, makes the nested calls, and throws or gives the reply.
  Reader reply(Writer out, [Object Function(Reader)? readError]) {
    _send(out);
    while (_queue.first.operation != 'reply') {
      _perform(_queue.removeFirst());
    }
    final script = _queue.removeFirst();
    return switch (script.word()) {
      'err' => throw readError!(script),
      'fail' => throw ScriptedFailure(script.string()),
      _ => script,
    };
  }

  /// Commits the misuse that is queued for an iterator, which does not exist in Rust before its first item.
  void meanwhile() {
    while (_queue.firstOrNull?.operation.startsWith('nested-') ?? false) {
      _perform(_queue.removeFirst());
    }
  }

  void _start(Reader script) {
    final out = Writer(script.step);
    final flight = _Flight(script.step);
    _started.add(flight);
    Future<void>.sync(() => _callers[script.word()]!(script, out))
        .then((_) => _send(out), onError: (Object error) => _failed(script.step, error))
        .whenComplete(flight.ending.complete);
  }

  Future<void> _join() async {
    while (_started.isNotEmpty) {
      await _started.removeLast().ending.future;
    }
  }

  Future<void> _cancel(bool atOnce) async {
    final flight = _started.removeLast();
    if (!atOnce) await _until(() => _pending() != 0);
    flight.cancel?.call();
    await _until(() => flight.ending.isCompleted);
    if (!flight.ending.isCompleted) _send(Writer(flight.step)..word('stuck'));
    await _until(() => _pending() == 0);
  }

  /// A class that has its own `==` must have its own `hashCode`, and that can be seen with no reflection.
  void _compare(int step) {
    final [first, ...others] = _kept;
    final out = Writer(step)..word('compared');
    if (first.hashCode != identityHashCode(first) || others.contains(first)) {
      for (final other in others) {
        out.word(first != other ? 'unequal' : (first.hashCode == other.hashCode ? 'equal' : 'other-hash'));
      }
    }
    _send(out);
  }

  void _end(String how) {
    _kept.clear();
    _queue.clear();
    for (final MapEntry(key: serial, value: references) in _held.entries) {
      while (references.isNotEmpty) {
        _giveUp(serial, how);
      }
    }
    _held.clear();
  }

  /// Not async, because a suspended function would keep what it last touched from the collector.
  Future<void>? _perform(Reader script) {
    _step(script.step);
    try {
      switch (script.operation) {
        case 'call' || 'nested' || 'keep':
          final out = Writer(script.step);
          _callers[script.word()]!(script, out);
          _send(out);
          if (script.operation == 'keep') _kept.add(out.result);
        case 'compare':
          _compare(script.step);
        case 'start':
          _start(script);
        case 'join':
          return _join();
        case 'cancel' || 'abort':
          return _cancel(script.operation == 'abort');
        case 'close' || 'nested-close':
          _held[script.integer()]?.lastOrNull?.release();
        case 'nested-collect':
          _held.clear();
          collectNow();
        case 'release' || 'forget':
          _giveUp(script.integer(), script.operation);
        case 'clone':
          if (_held[script.integer()] case [..., final last] && final references) references.add(last);
        case 'end':
          _end(script.word());
        case 'collect':
          return collect().then((live) => _send(Writer(script.step)..word('live $live')));
      }
    } catch (error) {
      _failed(script.step, error);
    }
    return null;
  }

  Future<void> run(Map<String, Caller> callers) async {
    _callers = callers;
    for (final line in _linesOf(File('$_folder/consumer.script').readAsBytesSync())) {
      final script = Reader(line);
      if (script.operation case 'reply' || 'nested' || 'nested-close' || 'nested-collect') {
        _queue.add(script);
        continue;
      }
      await _perform(script);
      // Bindings may post a call of a callback to the event loop, where it waits for its turn.
      if (_queue.isNotEmpty && script.operation != 'start') await nextTurn();
    }
    // A call that ignored its cancellation would keep the isolate alive.
    exit(0);
  }
}
