# frozen_string_literal: true

module Bindcheck
  # The wrappers that the consumer holds, by serial, and the count of the callbacks that it has let go of.
  class Holdings
    #: (release: ^(untyped) -> void, clone: ^(untyped) -> untyped) -> void
    def initialize(release:, clone:)
      @release = release
      @clone = clone
      @held = Hash.new { |held, serial| held[serial] = [] }
      @lock = Mutex.new
      @watched = {}
      @unwatch = ->(id) { @watched.delete(id) }
    end

    #: (Writer, untyped, Integer) -> void
    def hold(out, value, serial)
      @lock.synchronize { @held[serial] << value }
      out.word(serial)
    end

    # A wrapper of that object, which the block makes if none is held.
    #: [T] (Integer) { (Integer) -> T } -> T
    def lend(serial)
      @lock.synchronize { @held[serial].last || (@held[serial] << yield(serial)).last }
    end

    #: (Integer) -> void
    def take_another(serial)
      references = @held[serial]
      references << @clone.call(references.last) unless references.empty?
    end

    #: (Integer, String) -> void
    def give_up(serial, how)
      return if @held[serial].empty?

      value = @held[serial].pop
      @release.call(value) if how == 'release' && @held[serial].none? { |other| other.equal?(value) }
    end

    # Releases the newest wrapper, and keeps it.
    #: (Integer) -> void
    def close(serial) = @held[serial].last(1).each(&@release)

    #: (String) -> void
    def give_up_all(how)
      @held.each { |serial, references| give_up(serial, how) until references.empty? }
      @held.clear
    end

    #: [T] (T) -> T
    def watch(callback)
      @watched[callback.__id__] = true
      ObjectSpace.define_finalizer(callback, @unwatch)
      callback
    end

    #: () -> Integer
    def live_callbacks = @watched.size
  end
end
