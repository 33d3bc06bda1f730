# frozen_string_literal: true

# Requires the bindings, and writes down what they have told the ffi gem about the library.

require "ffi"
require "json"

module Declarations
  VOID = { kind: "void" }.freeze
  POINTERS_FOLLOWED = 5
  BOUND = []

  module Recorder
    def attach_function(name, *rest, **options)
      symbol = rest.first.is_a?(Array) ? name : rest.first
      is_ours = ffi_libraries.any? { |library| library.find_function("bindcheck_step") }
      super.tap { |function| BOUND << [symbol, function] if is_ours }
    end
  end

  class << self
    def prototype(function, depth)
      params = function.param_types.map { |type| shape(type, depth) }
      { kind: "function", params: params, result: shape(function.return_type, depth) }
    end

    def pointer(target) = { kind: "pointer", size: FFI::Type::POINTER.size, target: target }

    def struct(kind, depth)
      return { kind: "block", size: kind.size } if kind < FFI::Union

      fields = kind.layout.fields.map { |field| { name: field.name, offset: field.offset, shape: shape(field.type, depth) } }
      { kind: "struct", name: kind.name.to_s.split("::").last.to_s, size: kind.size, align: kind.alignment, fields: fields }
    end

    def scalar(type)
      is = ->(*names) { names.any? { |name| FFI::Type.const_get(name) == type } }
      return VOID if is.call(:VOID)
      return pointer(VOID) if is.call(:POINTER, :STRING, :BUFFER_IN, :BUFFER_OUT, :BUFFER_INOUT)
      return { kind: "bool", size: type.size } if is.call(:BOOL)
      return { kind: "float", size: type.size } if is.call(:FLOAT32, :FLOAT64, :LONGDOUBLE)

      { kind: "integer", size: type.size, signed: is.call(:INT8, :INT16, :INT32, :INT64, :LONG) }
    end

    def mapped(type, depth)
      converter = type.converter
      return shape(type.native_type, depth) unless converter.is_a?(FFI::StructByReference)

      pointer(depth < POINTERS_FOLLOWED ? struct(converter.struct_class, depth + 1) : VOID)
    end

    def shape(type, depth)
      case type
      when FFI::Type::Mapped then mapped(type, depth)
      when FFI::StructByValue then struct(type.struct_class, depth)
      when FFI::FunctionType then pointer(depth < POINTERS_FOLLOWED ? prototype(type, depth + 1) : VOID)
      when FFI::ArrayType then { kind: "block", size: type.size }
      else scalar(type)
      end
    end

    def write(path)
      functions = BOUND.map { |symbol, function| { symbol: symbol, prototype: prototype(function, 0) } }
      structs = FFI::Struct.subclasses.select { |kind| kind.instance_variable_get(:@layout) }
      lines = functions + structs.map { |kind| { struct: struct(kind, 0) } }
      File.write(path, lines.map { |line| "#{JSON.generate(line)}\n" }.join)
    end
  end
end

FFI::Library.prepend(Declarations::Recorder)
require ARGV.fetch(0)
Declarations.write("run/declared.jsonl")
