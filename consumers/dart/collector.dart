/// Forces collection. Dart has no public way, so this uses the command that the VM keeps for its own tests, which
/// needs `--enable-testing-pragmas`.
library;

import 'dart:ffi';

import 'package:ffi/ffi.dart';

typedef _Command = Pointer<Void> Function(Pointer<Utf8>, Pointer<Void>);

final _Command _command = DynamicLibrary.executable().lookupFunction<_Command, _Command>('Dart_ExecuteInternalCommand');
final Pointer<Utf8> _collectNow = 'gc-now'.toNativeUtf8();
final List<WeakReference<Object>> _watched = [];

T watch<T extends Object>(T value) {
  _watched.add(WeakReference(value));
  return value;
}

/// Ends after the messages that are already on their way to this isolate.
Future<void> nextTurn() => Future.delayed(Duration.zero);

void collectNow() => _command(_collectNow, nullptr);

Future<void> _round() async {
  await nextTurn();
  collectNow();
  await nextTurn();
  _watched.removeWhere((reference) => reference.target == null);
}

/// Gives the number of watched values that still exist.
Future<int> collect() async {
  await _round();
  for (int? before; _watched.isNotEmpty && _watched.length != before;) {
    before = _watched.length;
    await _round();
  }
  return _watched.length;
}
