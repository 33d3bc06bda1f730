/// Loads a copy of the bindings, and writes down what they have told dart:ffi about the library.
library;

import 'dart:convert';
import 'dart:ffi';
import 'dart:io';
import 'dart:mirrors';

// ignore: unused_import
import 'package:probe/probe.dart';
import 'package:recording/recording_ffi.dart' show Recorded, lookups;

typedef Shape = Map<String, Object?>;

const Shape nothing = {'kind': 'void'};
const int pointersFollowed = 5;

Shape integer(int size, bool? signed) => {'kind': 'integer', 'size': size, if (signed != null) 'signed': signed};

/// `sizeOf` takes only a type that is written out.
final Map<Symbol, Shape> scalars = {
  #Bool: {'kind': 'bool', 'size': sizeOf<Bool>()},
  #Float: {'kind': 'float', 'size': sizeOf<Float>()},
  #Double: {'kind': 'float', 'size': sizeOf<Double>()},
  #Int8: integer(sizeOf<Int8>(), true),
  #Int16: integer(sizeOf<Int16>(), true),
  #Int32: integer(sizeOf<Int32>(), true),
  #Int64: integer(sizeOf<Int64>(), true),
  #Uint8: integer(sizeOf<Uint8>(), false),
  #Uint16: integer(sizeOf<Uint16>(), false),
  #Uint32: integer(sizeOf<Uint32>(), false),
  #Uint64: integer(sizeOf<Uint64>(), false),
  #Char: integer(sizeOf<Char>(), null),
  #WChar: integer(sizeOf<WChar>(), null),
  #SignedChar: integer(sizeOf<SignedChar>(), true),
  #UnsignedChar: integer(sizeOf<UnsignedChar>(), false),
  #Short: integer(sizeOf<Short>(), true),
  #UnsignedShort: integer(sizeOf<UnsignedShort>(), false),
  #Int: integer(sizeOf<Int>(), true),
  #UnsignedInt: integer(sizeOf<UnsignedInt>(), false),
  #Long: integer(sizeOf<Long>(), true),
  #UnsignedLong: integer(sizeOf<UnsignedLong>(), false),
  #LongLong: integer(sizeOf<LongLong>(), true),
  #UnsignedLongLong: integer(sizeOf<UnsignedLongLong>(), false),
  #Size: integer(sizeOf<Size>(), false),
  #IntPtr: {...integer(sizeOf<IntPtr>(), true), 'address': true},
  #UintPtr: {...integer(sizeOf<UintPtr>(), false), 'address': true},
};

Shape pointer(Shape target) => {'kind': 'pointer', 'size': sizeOf<Pointer>(), 'target': target};

String nameOf(DeclarationMirror mirror) => MirrorSystem.getName(mirror.simpleName);

/// The compiler gives each struct the static getters `#sizeOf` and `FIELD#offsetOf`.
int? measure(ClassMirror type, String name) {
  final MethodMirror? getter = type.staticMembers.values.where((each) => nameOf(each) == name).firstOrNull;
  return getter == null ? null : type.getField(getter.simpleName).reflectee as int;
}

Shape field(MethodMirror getter, int depth) {
  final TypeMirror type = getter.returnType;
  for (final InstanceMirror note in getter.metadata) {
    if (note.reflectee is Array) {
      TypeMirror item = type;
      while (item.simpleName == #Array) item = item.typeArguments.single;
      final int count = (note.getField(#dimensions).reflectee as List<int>).fold(1, (a, b) => a * b);
      return {'kind': 'block', 'size': count * (shape(item, depth)['size'] as int)};
    }
    if (note.reflectee is NativeType) return shape(note.type, depth);
  }
  return shape(type, depth);
}

Shape struct(ClassMirror type, int depth) => {
  'kind': 'struct',
  'name': nameOf(type),
  'size': measure(type, '#sizeOf'),
  'fields': [
    for (final MethodMirror getter in type.declarations.values.whereType<MethodMirror>())
      if (measure(type, '${nameOf(getter)}#offsetOf') case final int offset)
        {'name': nameOf(getter), 'offset': offset, 'shape': field(getter, depth)},
  ],
};

Shape prototype(FunctionTypeMirror type, int depth) => {
  'kind': 'function',
  'params': [for (final ParameterMirror parameter in type.parameters) shape(parameter.type, depth)],
  'result': shape(type.returnType, depth),
};

Shape shape(TypeMirror type, int depth) {
  if (depth > pointersFollowed || type is! ClassMirror) return nothing;
  if (type.superclass?.simpleName == #Struct) return struct(type, depth);
  if (type.superclass?.simpleName == #Union) return {'kind': 'block', 'size': measure(type, '#sizeOf')};
  return switch ((type.simpleName, type.typeArguments)) {
    (#Pointer, [final TypeMirror target]) => pointer(shape(target, depth + 1)),
    (#Pointer || #Handle, _) => pointer(nothing),
    (#NativeFunction, [final FunctionTypeMirror signature]) => prototype(signature, depth),
    (final Symbol name, _) => scalars[name] ?? nothing,
  };
}

/// Dart binds a function when its variable is first read.
void readVariables(ObjectMirror owner, Iterable<DeclarationMirror> declarations) {
  for (final VariableMirror variable in declarations.whereType<VariableMirror>()) {
    try {
      if (variable.isStatic || variable.isTopLevel) owner.getField(variable.simpleName);
    } on Recorded {
      continue;
    } on ArgumentError {
      // The library lacks the symbol, which is recorded all the same.
      continue;
    }
  }
}

void main() {
  final List<ClassMirror> classes = [];
  for (final LibraryMirror library in currentMirrorSystem().libraries.values) {
    if (!library.uri.toString().startsWith('package:probe/')) continue;
    readVariables(library, library.declarations.values);
    classes.addAll(library.declarations.values.whereType<ClassMirror>());
  }
  for (final ClassMirror type in classes) readVariables(type, type.declarations.values);
  final List<Shape> lines = [
    for (final (symbol, type) in lookups) {'symbol': symbol, 'prototype': prototype(type as FunctionTypeMirror, 0)},
    for (final ClassMirror type in classes)
      if (type.superclass?.simpleName == #Struct) {'struct': struct(type, 0)},
  ];
  File('run/declared.jsonl').writeAsStringSync(lines.map((line) => '${jsonEncode(line)}\n').join());
  // The bindings may have opened a port, which would keep the process alive.
  exit(0);
}
