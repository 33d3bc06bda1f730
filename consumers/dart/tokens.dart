/// The tokens of scripts and traces.
library;

import 'dart:convert';
import 'dart:typed_data';

final ByteData _scratch = ByteData(8);
final Uint8List _digits = ascii.encode('0123456789abcdef');
final BigInt _nanosInMicrosecond = BigInt.from(1000);

int _digit(int character) => character <= 0x39 ? character - 0x30 : character - 0x57;

Uint8List _fromHex(String hex) {
  final bytes = Uint8List(hex.length ~/ 2);
  for (var at = 0; at < bytes.length; at++) {
    bytes[at] = _digit(hex.codeUnitAt(2 * at)) << 4 | _digit(hex.codeUnitAt(2 * at + 1));
  }
  return bytes;
}

String _toHex(List<int> bytes) {
  final hex = Uint8List(2 * bytes.length);
  for (var at = 0; at < bytes.length; at++) {
    hex[2 * at] = _digits[bytes[at] >> 4];
    hex[2 * at + 1] = _digits[bytes[at] & 15];
  }
  return String.fromCharCodes(hex);
}

double f32Bits(String hex) => ByteData.sublistView(_fromHex(hex)).getFloat32(0);

double f64Bits(String hex) => ByteData.sublistView(_fromHex(hex)).getFloat64(0);

final class Reader {
  Reader(String line) : _words = line.split(' ') {
    step = integer();
    operation = word();
  }

  final List<String> _words;
  int _next = 0;
  late final int step;
  late final String operation;

  final List<void Function()> _owned = [];

  /// Keeps a record that was made for an argument, until [releaseOwned].
  T own<T>(T value, void Function(T) release) {
    _owned.add(() => release(value));
    return value;
  }

  void releaseOwned() {
    while (_owned.isNotEmpty) {
      _owned.removeLast()();
    }
  }

  String word() => _words[_next++];

  int integer() => int.parse(word());

  int u64() => BigInt.parse(word()).toSigned(64).toInt();

  double f32() => f32Bits(word());

  double f64() => f64Bits(word());

  bool boolean() => word() == '1';

  DateTime timestamp() => DateTime.fromMicrosecondsSinceEpoch(duration().inMicroseconds);

  Duration duration() => Duration(microseconds: (BigInt.parse(word()) ~/ _nanosInMicrosecond).toInt());

  Uint8List bytes() => _fromHex(word().substring(1));

  /// The decoder drops a leading U+FEFF, so a space goes before the text and is cut off again.
  String string() => switch (word()) {
    'xeda080' => '\ud800',
    final token => utf8.decode(_fromHex('20${token.substring(1)}')).substring(1),
  };

  List<T> items<T>(T Function() read) => List.generate(integer(), (_) => read());

  Map<K, V> entries<K, V>(K Function() key, V Function() value) =>
      Map.fromEntries(items(() => MapEntry(key(), value())));
}

final class Writer {
  Writer(int step) : _line = StringBuffer(step);

  final StringBuffer _line;

  /// The record or variant that a call returned.
  Object? result;

  String get line => '$_line\n';

  void word(Object word) => _line.write(' $word');

  void alien(String description) => word('!${_toHex(utf8.encode(description))}');

  void integer(int value) => word(value);

  void u64(int value) => word(value < 0 ? BigInt.from(value).toUnsigned(64) : value);

  void f32(double value) {
    _scratch.setFloat32(0, value);
    if (!value.isNaN && _scratch.getFloat32(0) != value) return alien('double $value');
    word(_toHex(Uint8List.sublistView(_scratch, 0, 4)));
  }

  void f64(double value) => word(_toHex(Uint8List.sublistView(_scratch..setFloat64(0, value))));

  void boolean(bool value) => word(value ? 1 : 0);

  void timestamp(DateTime value) => duration(Duration(microseconds: value.microsecondsSinceEpoch));

  void duration(Duration value) => word(BigInt.from(value.inMicroseconds) * _nanosInMicrosecond);

  void bytes(List<int> value) => word('x${_toHex(value)}');

  /// Encoding would turn a lone surrogate into U+FFFD, and so hide it.
  void string(String value) {
    if (value.runes.any((rune) => rune & ~0x7ff == 0xd800)) return alien('a String with a lone surrogate');
    bytes(utf8.encode(value));
  }

  /// Writes the number of items, and gives them.
  Iterable<T> counted<T>(Iterable<T> items) {
    word(items.length);
    return items;
  }
}

/// The first [count] items, or all of them for -1. An [Iterable] may do nothing until it is asked for an item, so the
/// first is asked for even when none is wanted.
List<T> taken<T>(Iterable<T> iterable, int count, void Function() meanwhile) {
  final iterator = iterable.iterator;
  final items = <T>[];
  while (iterator.moveNext() && count != 0) {
    items.add(iterator.current);
    meanwhile();
    if (items.length == count) break;
  }
  // An exhausted iterator must stay so.
  if (count < 0 && iterator.moveNext()) items.add(iterator.current);
  return items;
}
