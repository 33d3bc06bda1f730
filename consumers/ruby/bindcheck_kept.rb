# frozen_string_literal: true

module Bindcheck
  # The results that the script keeps, to use the members that the generator gave them.
  class Kept
    #: () -> void
    def initialize
      @results = []
    end

    #: (untyped) -> void
    def add(result) = @results << result

    #: () -> void
    def clear = @results.clear

    #: () -> Array[String]
    def compare
      first, *others = @results
      return [] if first.class.instance_method(:==).owner == BasicObject

      others.map do |other|
        next 'unequal' unless first == other

        first.eql?(other) && first.hash != other.hash ? 'other-hash' : 'equal'
      end
    end
  end
end
