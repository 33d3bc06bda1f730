/// Stands in for dart:ffi in a copy of the bindings, and keeps the native type of each lookup, which Dart erases.
library;

import 'dart:ffi' as ffi;
import 'dart:mirrors';

export 'dart:ffi' hide DynamicLibrary, DynamicLibraryExtension;

final List<(String, TypeMirror)> lookups = [];

/// Ends the initialiser of a function that the stand-in cannot make.
final class Recorded implements Exception {}

final class DynamicLibrary {
  DynamicLibrary.open(String path) : _real = ffi.DynamicLibrary.open(path), _isFile = true;
  DynamicLibrary.process() : _real = ffi.DynamicLibrary.process(), _isFile = false;
  DynamicLibrary.executable() : _real = ffi.DynamicLibrary.executable(), _isFile = false;

  final ffi.DynamicLibrary _real;
  final bool _isFile;

  /// Bindings may load the library under a name of their own.
  bool get _isProbe => _isFile && _real.providesSymbol('bindcheck_step');

  ffi.Pointer<ffi.Void> get handle => _real.handle;

  bool providesSymbol(String symbol) => _real.providesSymbol(symbol);

  ffi.Pointer<T> lookup<T extends ffi.NativeType>(String symbol) {
    final TypeMirror type = reflectType(T);
    if (_isProbe && type.simpleName == #NativeFunction) lookups.add((symbol, type.typeArguments.single));
    return _real.lookup<T>(symbol);
  }

  /// A loader asks for versions and checksums first, so a function that only returns an integer is really made.
  F lookupFunction<T extends Function, F extends Function>(String symbol, {bool isLeaf = false}) {
    if (_isProbe) lookups.add((symbol, reflectType(T)));
    final Function? made = switch (T) {
      const (_Unsigned32) => _real.lookupFunction<_Unsigned32, int Function()>(symbol),
      const (_Unsigned64) => _real.lookupFunction<_Unsigned64, int Function()>(symbol),
      const (_Signed32) => _real.lookupFunction<_Signed32, int Function()>(symbol),
      _ => null,
    };
    return made is F ? made : throw Recorded();
  }
}

typedef _Unsigned32 = ffi.Uint32 Function();
typedef _Unsigned64 = ffi.Uint64 Function();
typedef _Signed32 = ffi.Int32 Function();
