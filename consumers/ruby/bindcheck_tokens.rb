# frozen_string_literal: true

# The tokens of scripts and traces.
module Bindcheck
  # A fault of the consumer itself.
  class Broken < StandardError; end

  #: (Integer) -> Float
  def self.f32(bits) = [bits].pack('L>').unpack1('g')

  #: (Integer) -> Float
  def self.f64(bits) = [bits].pack('Q>').unpack1('G')

  # The bits of the f32 that this Float holds exactly, if there is one.
  #: (Float) -> Integer?
  def self.f32_bits(value)
    wide = [value].pack('G').unpack1('Q>')
    # `pack` would turn every NaN into the same one.
    bits = value.nan? ? (wide >> 63 << 31) | ((wide >> 29) & 0x7fff_ffff) : [value].pack('g').unpack1('L>')
    bits if value.nan? ? wide.nobits?(0x1fff_ffff) : f32(bits) == value
  end

  # Gives the tokens of one line of the script.
  class Reader
    attr_reader :step #: Integer
    attr_reader :operation #: String

    #: (String) -> void
    def initialize(line)
      @words = line.split
      @step = integer
      @operation = word
    end

    #: () -> String
    def word = @words.shift || raise(Broken, 'a line of the script ends too soon')

    #: () -> String
    def rest = @words.join(' ')

    #: () -> Integer
    def integer = word.to_i

    #: () -> Float
    def f32 = Bindcheck.f32(word.hex)

    #: () -> Float
    def f64 = Bindcheck.f64(word.hex)

    #: () -> bool
    def boolean = word == '1'

    #: () -> String
    def binary = [word[1..]].pack('H*')

    #: () -> String
    def string = binary.force_encoding(Encoding::UTF_8)

    #: [T] () { () -> T } -> Array[T]
    def items(&) = Array.new(integer, &)
  end

  # Ruby checks no types, so each method does, and writes an alien token for a value of another type.
  class Writer
    # The record or variant that a call returned.
    attr_accessor :result #: untyped

    #: (Integer, *untyped) -> void
    def initialize(step, *words)
      @words = [step, *words]
    end

    #: () -> String
    def line = "#{@words.join(' ')}\n"

    #: (untyped) -> void
    def word(word) = @words << word

    #: (untyped) -> void
    def alien(value)
      kind = value.is_a?(String) ? "String in #{value.encoding}" : value.class
      word("!#{"#{kind} #{value.inspect[0, 80]}".scrub.unpack1('H*')}")
    end

    #: (untyped, Module) -> bool
    def expect(value, kind)
      alien(value) unless kind === value
      kind === value
    end

    #: (untyped) -> void
    def integer(value) = expect(value, Integer) && word(value)

    #: (untyped) -> void
    def f32(value)
      bits = value.is_a?(Float) && Bindcheck.f32_bits(value)
      bits ? word(format('%08x', bits)) : alien(value)
    end

    #: (untyped) -> void
    def f64(value) = expect(value, Float) && word([value].pack('G').unpack1('H*'))

    #: (untyped) -> void
    def boolean(value)
      case value
      when true then word(1)
      when false then word(0)
      else alien(value)
      end
    end

    #: (untyped) -> void
    def binary(value) = encoded(value, Encoding::BINARY)

    #: (untyped) -> void
    def string(value) = encoded(value, Encoding::UTF_8)

    # Writes the length of an Array or a Hash, and yields its items.
    #: (untyped, Class) { (untyped) -> void } -> void
    def counted(value, kind, &)
      return unless expect(value, kind)

      word(value.size)
      value.each(&)
    end

    private

    # The same bytes in another encoding are another String, unless they are all ASCII.
    #: (untyped, Encoding) -> void
    def encoded(value, encoding)
      fits = value.is_a?(String) && (value.encoding == encoding || value.ascii_only?)
      fits ? word("x#{value.unpack1('H*')}") : alien(value)
    end
  end

  # The first items of an Enumerable, or all of them when `count` is negative. An Enumerator does nothing until it is
  # asked for an item, so for a count of 0 this asks for one and drops it. When all are taken, the block follows each.
  #: [T] (Enumerable[T], Integer) { (T) -> void } -> Array[T]
  def self.take(items, count, &between)
    count.negative? ? items.map { |item| item.tap(&between) } : items.first([count, 1].max).first(count)
  end
end
