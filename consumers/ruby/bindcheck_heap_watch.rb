# frozen_string_literal: true

require 'ffi'

module Bindcheck
  # Keeps the collector's own blocks out of the count of the C heap, where its watcher is preloaded. They come by the
  # hundred with a long value, and go a few at a time, which would first look like a leak and then hide one.
  module HeapWatch
    #: (String) -> FFI::Function?
    def self.function(name)
      found = FFI::DynamicLibrary.open(nil, FFI::DynamicLibrary::RTLD_LAZY).find_function(name)
      found && FFI::Function.new(:void, [:int64], found)
    end

    DISCOUNT = function('bindcheck_heap_discount')

    # A piece of the stack of objects to mark has room for 500, and a link.
    function('bindcheck_heap_ignore_size')&.call(501 * FFI::Pointer.size)

    # Each page of Ruby's heap has a block that describes it.
    #: () -> void
    def self.discount_pages = DISCOUNT&.call(GC.stat(:heap_allocated_pages))
  end
end
