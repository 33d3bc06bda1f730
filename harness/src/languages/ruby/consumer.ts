import { keyOf } from "../../model/interface.js";
import { sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import { type Consumer, artifactFiles } from "../consumer.js";
import { flatOptionals, widenedFloats } from "../limits.js";
import { writtenArguments } from "../literals.js";
import type { Plan } from "../plan.js";
import { auditing } from "./auditing.js";
import { callbackClass, caller, callerName, errorReaders } from "./calls.js";
import { literalSyntax } from "./literals.js";
import { reflection } from "./reflection.js";
import { reproSource } from "./repro.js";
import { members, reserved } from "./reserved.js";
import type { RubyStyle } from "./style.js";
import { timing } from "./timing.js";
import { clause, reader, writer } from "./values.js";

function mainSource(plan: Plan, style: RubyStyle): string {
  const { api } = plan;
  const context = { api, style, timed: plan.timed };
  const syntax = literalSyntax(style);
  const holdings = [
    `release: ->(value) { ${style.release ?? "nil"} },`,
    `clone: ->(value) { ${style.clone ?? "value"} },`,
  ];
  const session = [
    "HOLDINGS,",
    `message: ->(error) { ${style.message} },`,
    style.cancellation && `cancelled: ${style.cancellation.errorClass},`,
  ];
  const calls = api.signatures.map((each) => `"${keyOf(each)}" => Consumer.method(:${callerName(each)}),`);
  return sourceText([
    [`require "${style.feature}"`, 'require_relative "bindcheck_session"'],
    [clause("HOLDINGS = Bindcheck::Holdings.new(", holdings), ")"],
    [clause("SESSION = Bindcheck::Session.new(", session), ")"],
    ["# A method at the top level would be inherited by every object of the bindings.", "module Consumer; end"],
    ...plan.reads.map((type) => reader(type, context)),
    ...errorReaders(context),
    ...plan.writes.map((type) => writer(type, context)),
    ...api.callbacks.map((callback) => callbackClass(callback, context)),
    ...api.signatures.map((signature) => caller(signature, writtenArguments(plan, signature, syntax), context)),
    [clause("SESSION.run({", calls), "})"],
  ]);
}

/** `ruby -c` takes only one file, and misses what the compiler refuses after parsing. */
const syntaxCheck =
  "ruby --disable-gems -Ku -W0 -e 'ARGV.each { |path| RubyVM::InstructionSequence.compile_file(path) }'";

/** The script runs in fibers, which get the stacks that the main thread has. */
const fiberStacks = "export RUBY_FIBER_VM_STACK_SIZE=1048576 RUBY_FIBER_MACHINE_STACK_SIZE=8388608";

export function ruby(style: RubyStyle): Consumer {
  const compile = `find generated -name '*.rb' -exec ${syntaxCheck} {} +`;
  return {
    toolchain: "ruby",
    artifact: "shared",
    isSlow: true,
    reserved,
    members,
    ownHeap: "objects",
    resultUses: ["compare"],
    reflection: reflection(style),
    auditing: auditing(style),
    timing,
    limits: [flatOptionals, widenedFloats],
    emit: (plan) => ({ ...projectFiles("consumers/ruby"), "main.rb": mainSource(plan, style) }),
    reproducing: { emit: (plan) => ({ "main.rb": reproSource(plan, style) }) },
    compile,
    build: `${compile}\n${syntaxCheck} consumer/main.rb`,
    run: [
      `export BINDCHECK_LIBRARY="$PWD/lib/${artifactFiles.shared}"`,
      fiberStacks,
      style.environment,
      'LD_PRELOAD="$HEAP_WATCH" exec ruby --disable=did_you_mean,error_highlight,syntax_suggest consumer/main.rb',
    ].join("\n"),
    heap: { ignore: [] },
  };
}
