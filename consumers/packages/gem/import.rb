# frozen_string_literal: true

# Usage: ruby import.rb GEM FEATURE CONSTANT
# RubyGems loads any installed gem on demand, so a dependency that is not declared would otherwise go unnoticed.
name, feature, constant = ARGV
gem name
declared = Gem.loaded_specs.keys
require feature
Object.const_get(constant)
undeclared = Gem.loaded_specs.values.reject { |spec| declared.include?(spec.name) || spec.default_gem? }
abort "Error: #{name} loads gems that it does not declare: #{undeclared.map(&:name).join(", ")}" if undeclared.any?
