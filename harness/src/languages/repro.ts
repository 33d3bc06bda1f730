import {
  type Callable,
  type CallbackDecl,
  type ErrorCode,
  type ErrorDecl,
  type Interface,
  type Signature,
  declared,
  domainOf,
  inputsOf,
} from "../model/interface.js";
import type { Call, Invocation } from "../model/scenario.js";
import { type Code, linesOf } from "../support/code.js";
import { NotPlain, present } from "../support/errors.js";
import type { Files } from "../support/project-files.js";
import { type CheckSyntax, comparisons } from "./comparisons.js";
import { literal } from "./literals.js";

/** What a plain reproducer does. With no call it only loads the bindings. */
export interface ReproPlan {
  readonly api: Interface;
  readonly call?: Call;
  /** Whether the message of a domain's error reaches the consumer. */
  readonly errorMessages: boolean;
}

/** A language's plain consumer: one source file, with its values written out and nothing of bindcheck's runtime. */
export interface Reproducing {
  /** By their paths below `consumer/`: the source file, and then any project file. */
  emit(plan: ReproPlan): Files;
  /** Where the consumer's own do not fit. */
  readonly build?: string;
  readonly run?: string;
}

/** For bindings whose calling convention no style of the language describes. */
export interface OwnCalls {
  readonly syntax: Partial<CheckSyntax>;
  /** The expression that makes the call. `args` are written in that syntax. */
  call(args: readonly string[]): string;
  /** As for `helpersOf`. */
  readonly helpers: Readonly<Record<string, Code>>;
}

/** Expressions about the exception `error`. */
export interface ErrorSyntax {
  readonly message: string;
  isCode(domain: ErrorDecl, code: ErrorCode): string;
}

/** One method of a callback. Its parameters are `arg0`, `arg1` and so on. One with no `checks` is never invoked. */
export interface WrittenMethod {
  readonly method: Callable;
  readonly checks?: readonly string[];
  readonly result?: string;
}

/** The parts of a reproducer's call, as source. */
export interface WrittenCall {
  readonly signature: Signature;
  /** With the receiver, and without those that have a default. */
  readonly args: readonly string[];
  /** Statements about `result`, or for a call that must fail the one that says that it did not. */
  readonly checks: readonly string[];
  /** Set where the call must fail: statements about `error`. */
  readonly errorChecks?: readonly string[];
  readonly callbacks: readonly { readonly callback: CallbackDecl; readonly methods: readonly WrittenMethod[] }[];
}

/** Each invocation, with the place of the parameter that passes its callback. */
export function invocationsOf(
  api: Interface,
  call: Call,
): { invocation: Invocation; place: number; callback: CallbackDecl; method: Callable }[] {
  const inputs = inputsOf(present(api.signatures[call.signature], "a called signature"));
  return call.invocations.map((invocation) => {
    const place = call.args
      .map((arg) => (arg.kind === "some" ? arg.value : arg))
      .findIndex((arg) => arg.kind === "callback" && arg.serial === invocation.callback);
    const outer = inputs[place]?.type;
    const type = outer?.kind === "optional" ? outer.inner : outer;
    if (type?.kind !== "callback" || invocation.reenter || invocation.reply.kind !== "return")
      throw new NotPlain("its callback fails, or calls back");
    const callback = declared(api.callbacks, type.name);
    return { invocation, place, callback, method: present(callback.methods[invocation.method], "an invoked method") };
  });
}

function writtenMethod(api: Interface, call: Call, method: Callable, syntax: CheckSyntax): WrittenMethod {
  const [first, second] = invocationsOf(api, call).filter((each) => each.method === method);
  if (second) throw new NotPlain("one method of a callback is invoked twice");
  if (first === undefined) return { method };
  const { args, reply } = first.invocation;
  const checks = method.params.flatMap(({ name, type }, at) =>
    comparisons(api, syntax, `${method.name}(${name})`, `arg${at}`, type, present(args[at], name)),
  );
  const value = reply.kind === "return" ? reply.value : undefined;
  return { method, checks, result: value && method.returns && literal(api, method.returns, value, syntax) };
}

function errorChecks({ api, errorMessages }: ReproPlan, call: Call, syntax: CheckSyntax & ErrorSyntax): string[] {
  const { reply } = call;
  const message = (text: string): string =>
    syntax.check('"the message"', syntax.string(text), syntax.message, { kind: "string" });
  if (reply.kind === "fail") return [message(reply.message)];
  if (reply.kind !== "error") throw new NotPlain("it needs a panic");
  const domain = present(domainOf(api, present(api.signatures[call.signature], "a signature")), "a domain");
  const code = present(domain.codes[reply.index], "an error code");
  const isCode = syntax.check(
    JSON.stringify(`the error is ${code.name}`),
    syntax.bool(true),
    syntax.isCode(domain, code),
  );
  return [isCode, ...(errorMessages ? [message(code.message)] : [])];
}

export function writtenCall(plan: ReproPlan, syntax: CheckSyntax & ErrorSyntax): WrittenCall | undefined {
  const { api, call } = plan;
  if (call === undefined) return undefined;
  const declaration = present(api.signatures[call.signature], "a called signature");
  const signature = { ...declaration, params: declaration.params.filter((param) => param.default === undefined) };
  const args = inputsOf(declaration).flatMap(({ name, type, default: fallback }, at) =>
    fallback === undefined ? [literal(api, type, present(call.args[at], name), syntax)] : [],
  );
  const callbacks = api.callbacks.map((callback) => ({
    callback,
    methods: callback.methods.map((method) => writtenMethod(api, call, method, syntax)),
  }));
  const { reply } = call;
  if (call.spoiled !== undefined) {
    const isRefused = (got: boolean): string[] => [
      syntax.check('"the call is refused"', syntax.bool(true), syntax.bool(got)),
    ];
    return { signature, args, callbacks, checks: isRefused(false), errorChecks: isRefused(true) };
  }
  if (reply.kind !== "return") {
    const checks = [syntax.check('"the call fails"', syntax.bool(true), syntax.bool(false))];
    return { signature, args, callbacks, checks, errorChecks: errorChecks(plan, call, syntax) };
  }
  const { returns } = signature;
  const checks = returns && reply.value ? comparisons(api, syntax, "the result", "result", returns, reply.value) : [];
  return { signature, args, callbacks, checks };
}

/** Those of the helpers that the code uses. Each is named by the text that shows its use. */
export function helpersOf(code: Code, helpers: Readonly<Record<string, Code>>): Code[] {
  const text = linesOf(code).join("\n");
  return Object.entries(helpers).flatMap(([use, helper]) => (text.includes(use) ? [helper] : []));
}
