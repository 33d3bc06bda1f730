# frozen_string_literal: true

require 'ffi'
require_relative 'bindcheck_heap_watch'
require_relative 'bindcheck_holdings'
require_relative 'bindcheck_kept'
require_relative 'bindcheck_tokens'

module Bindcheck
  # The reference library's own functions.
  module Library
    extend FFI::Library
    ffi_lib ENV.fetch('BINDCHECK_LIBRARY')
    attach_function :bindcheck_step, [:uint32], :void, blocking: true
    attach_function :bindcheck_pending, [], :uint32
  end

  # Bindings pass on an exception by `message` or by `inspect`, so neither may escape the text.
  class ScriptedFailure < RuntimeError
    def inspect = "ScriptedFailure(#{message})"
  end

  # Runs the consumer's script. The emitted code supplies a method for each signature.
  class Session
    PATIENCE_SECONDS = 5
    MOST_COLLECTIONS = 5
    RACERS = 3
    LAPS_BEFORE_CLOSE = 30
    MOST_LAPS = 2000

    # Raised in the thread of a call whose bindings have no other way to cancel it.
    class Interruption < StandardError; end

    #: (Holdings, message: ^(Exception) -> String?, cancelled: Class) -> void
    def initialize(holdings, message:, cancelled: Interruption)
      @folder = ENV.fetch('BINDCHECK_RUN', 'run')
      @trace = File.open(File.join(@folder, 'consumer.trace'), 'ab').tap { |file| file.sync = true }
      @holdings = holdings
      @message = message
      @cancelled = cancelled
      @kept = Kept.new
      @queue = []
      @started = []
    end

    # Says how the call that this thread is about to make is cancelled.
    #: () { () -> void } -> void
    def on_cancel(&how) = Thread.current.thread_variable_set(:bindcheck_cancel, how)

    # Begins the line on which a callback method writes its arguments.
    #: (Integer, Integer) -> Writer
    def invoked(callback, method)
      Writer.new(@queue.find { |line| line.operation == 'reply' }&.step || 0, 'got', callback, method)
    end

    # Sends that line, makes the nested calls, and raises or gives the reply. The block reads a domain's error.
    #: (Writer) ?{ (Reader) -> Exception } -> Reader
    def reply(out)
      @trace.write(out.line)
      script = nil
      perform(script) while (script = @queue.shift)&.operation&.start_with?('nested')
      raise 'a callback was called with no reply in the script' if script.nil?

      case script.word
      when 'fail' then raise ScriptedFailure, script.string
      when 'err' then raise yield(script)
      else script
      end
    end

    # Commits the misuse that is queued for an iterator, which does not exist in Rust before its first item.
    #: () -> void
    def meanwhile
      perform(@queue.shift) while @queue.first&.operation&.start_with?('nested-')
    end

    # The collector takes whatever looks like a pointer on a stack for one. So the lines between two collections run
    # in a Fiber of their own, whose stack is gone by the second.
    #: (Hash[String, Method]) -> void
    def run(calls)
      @calls = calls
      File.open(File.join(@folder, 'consumer.script')) do |lines|
        while (step = Fiber.new(blocking: true) { run_until_collect(lines) }.resume)
          Library.bindcheck_step(step)
          collect
          HeapWatch.discount_pages
          say(step, 'live', @holdings.live_callbacks, GC.stat(:heap_live_slots))
        end
      end
    end

    private

    #: (IO) -> Integer?
    def run_until_collect(lines)
      while (line = lines.gets)
        script = Reader.new(line)
        return script.step if script.operation == 'collect'

        script.operation.start_with?('reply', 'nested') ? @queue << script : perform(script)
      end
    end

    # A finaliser can make more garbage. Ruby gives each finalised object's slot back one collection late.
    #: () -> void
    def collect
      MOST_COLLECTIONS.times do |round|
        before = GC.stat(:heap_live_slots)
        GC.start
        break if round.positive? && GC.stat(:heap_live_slots) >= before
      end
    end

    #: (Reader) -> void
    def perform(script)
      Library.bindcheck_step(script.step)
      reporting(script.step) do
        case script.operation
        when 'call', 'nested', 'keep' then call(script)
        when 'compare' then say(script.step, 'compared', *@kept.compare)
        when 'start' then @started << [script.step, Thread.new { reporting(script.step) { call(script) } }]
        when 'join' then @started.shift.last.join until @started.empty?
        when 'cancel' then cancel(*@started.pop)
        when 'abort' then cancel(*@started.pop, at_once: true)
        when 'close', 'nested-close' then @holdings.close(script.integer)
        when 'nested-collect' then forget_and_collect
        when 'race' then race(script.step, script.integer, script.rest)
        when 'release', 'forget' then @holdings.give_up(script.integer, script.operation)
        when 'clone' then @holdings.take_another(script.integer)
        when 'end' then finish(script.word)
        when 'mark' then nil
        else raise Broken, "the script has an unknown operation: #{script.operation}"
        end
      end
    end

    #: (Reader) -> void
    def call(script)
      out = Writer.new(script.step)
      @calls.fetch(script.word) { |key| raise Broken, "the consumer has no call of #{key}" }.call(script, out)
      @trace.write(out.line)
      @kept.add(out.result) if script.operation == 'keep'
    end

    #: (String) -> void
    def finish(how)
      @queue.clear
      @kept.clear
      @holdings.give_up_all(how)
    end

    #: () -> void
    def forget_and_collect
      @holdings.give_up_all('forget')
      collect
    end

    #: (Integer, Integer, String) -> void
    def race(step, serial, words)
      laps = 0
      closed = false
      lap = -> { reporting(step) { call(Reader.new("#{step} call #{words}")) } }
      threads = Array.new(RACERS) do
        Thread.new do
          lap.call until (laps += 1) > MOST_LAPS || closed
          lap.call
        end
      end
      Thread.pass while laps < LAPS_BEFORE_CLOSE
      reporting(step) { @holdings.close(serial) }
      closed = true
      threads.each(&:join)
    end

    #: (Integer, Thread, ?at_once: bool) -> void
    def cancel(step, thread, at_once: false)
      at_once ? until_cancellable(thread) : until_pending(true)
      how = thread.thread_variable_get(:bindcheck_cancel)
      how ? how.call : thread.raise(Interruption)
      say(step, 'stuck') unless thread.join(PATIENCE_SECONDS)
      until_pending(false)
    end

    # Until then the thread has made no call, and an interruption would hit the consumer's own code.
    #: (Thread) -> void
    def until_cancellable(thread)
      Thread.pass while thread.status == 'run' && !thread.thread_variable?(:bindcheck_cancel)
    end

    #: (bool) -> void
    def until_pending(wanted)
      deadline = now + PATIENCE_SECONDS
      sleep(0.0001) while Library.bindcheck_pending.positive? != wanted && now < deadline
    end

    #: () -> Float
    def now = Process.clock_gettime(Process::CLOCK_MONOTONIC)

    #: (Integer) { () -> void } -> void
    def reporting(step)
      yield
    rescue Broken => e
      say(step, 'broken', hex(e.message))
    rescue @cancelled, Interruption
      say(step, 'cancelled')
    rescue StandardError, ScriptError, SystemStackError, NoMemoryError => e
      say(step, 'fail', hex(@message.call(e) || "#{e.class}: #{e.message}"))
    end

    #: (String) -> String
    def hex(text) = "x#{text.unpack1('H*')}"

    #: (Integer, *untyped) -> void
    def say(step, *words) = @trace.write(Writer.new(step, *words).line)
  end
end
