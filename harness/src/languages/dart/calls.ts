import {
  type CallbackDecl,
  type Callable,
  type ErrorDecl,
  type Signature,
  domainOf,
  inputsOf,
  keyOf,
} from "../../model/interface.js";
import type { Type } from "../../model/type.js";
import { type Code, block, indent, linesOf } from "../../support/code.js";
import { domainsOf } from "../domains.js";
import { withConstants } from "../plan.js";
import { hasMembers } from "../results.js";
import { isInvokedInLaps } from "../timing.js";
import type { DartStyle } from "./style.js";
import { laps } from "./timing.js";
import { type Context, construct, dartType, read, readChoice, write, writeFields } from "./values.js";

/** No name in an interface has a `$`, so no member's caller can be named like a function's. */
export function callerName(signature: Signature): string {
  return `call_${keyOf(signature).replace(".", () => "$")}`;
}

export function callExpression(signature: Signature, given: readonly string[], { style }: Context): string {
  const args = withConstants(given, signature, style);
  const { owner } = signature;
  const name = style.callable(signature.name);
  if (owner?.role === "method") return `${args[0]}.${name}(${args.slice(1).join(", ")})`;
  const holder = owner ? style.type(owner.object) : "api";
  const unnamed = owner?.role === "constructor" && style.isInitialiser(signature);
  return `${unnamed ? holder : `${holder}.${name}`}(${args.join(", ")})`;
}

/** An iterable may be lazy, and throw the function's error only when it is asked for an item. */
function callAndWrite({ returns }: Signature, call: string): Code {
  const ok = "out.word('ok');";
  if (returns === undefined) return [`${call};`, ok];
  if (returns.kind !== "iterator")
    return [`final value = ${call};`, ok, hasMembers(returns) && "out.result = value;", write(returns, "value")];
  return [
    `final items = taken(${call}, take, session.meanwhile);`,
    ok,
    block("for (final item in out.counted(items))", write(returns.item, "item")),
  ];
}

/** The type in which a whole argument or a callback's result goes to the bindings, and `value` as that type. */
export function outer(type: Type, value: string, style: DartStyle): [type: string, value: string] {
  const list = type.kind === "list" ? style.outerList?.(type.item) : undefined;
  return list ? [list, `${list}.fromList(${value})`] : [dartType(type, style), value];
}

function errorHandlers(domain: ErrorDecl, style: DartStyle): Code {
  const arms = domain.codes.map((code, index) => ({
    head: `} on ${style.errorClass(domain, code)} catch (error) {`,
    test: style.isError?.(domain, code),
    body: [
      `out.word('err ${index}');`,
      style.bareErrors ? "out.word('-');" : "out.string(message(error));",
      writeFields(code.fields, "error", style),
    ],
  }));
  if (arms[0]?.test === undefined) return arms.map(({ head, body }) => [head, indent(body)]);
  return [arms[0]?.head, indent([arms.map(({ test, body }) => block(`if (${test})`, [body, "return;"])), "rethrow;"])];
}

/** `literals` are the arguments, where they are not to be read from the script. */
export function caller(signature: Signature, literals: readonly string[] | undefined, context: Context): Code {
  const { api, style } = context;
  const inputs = inputsOf(signature);
  const cancellation = signature.cancellable && style.cancellation;
  const args = [...inputs.map((_, place) => `arg${place}`), ...(cancellation ? [cancellation.argument] : [])];
  const awaited = `${signature.async ? "await " : ""}${callExpression(signature, args, context)}`;
  const call = callAndWrite(signature, awaited);
  const domain = domainOf(api, signature);
  const handlers = [
    domain && errorHandlers(domain, style),
    style.releasesRecords && ["} finally {", indent("script.releaseOwned();")],
  ];
  const head = `${callerName(signature)}(Reader script, Writer out)`;
  return block(signature.async ? `Future<void> ${head} async` : `void ${head}`, [
    signature.returns?.kind === "iterator" && "final take = script.integer();",
    inputs.map(({ type }, at) => `final ${outer(type, literals?.[at] ?? read(type), style).join(` ${args[at]} = `)};`),
    cancellation && [`final token = ${cancellation.token};`, `session.cancelWith(${cancellation.cancel});`],
    context.timed && laps(signature, awaited, style),
    linesOf(handlers).length > 0 ? ["try {", indent(call), handlers, "}"] : call,
  ]);
}

function callbackMethod(method: Callable, index: number, { api, style, timed }: Context): Code {
  const params = method.params.map(({ type }, place) => `${dartType(type, style)} arg${place}`).join(", ");
  const domain = domainOf(api, method);
  const result = method.returns && outer(method.returns, read(method.returns), style);
  const reply = `session.reply(out${domain ? `, read_${domain.name}` : ""});`;
  return block(`${result?.[0] ?? "void"} ${style.callable(method.name)}(${params})`, [
    timed && isInvokedInLaps(method) && "return;",
    `final out = session.invoked(_place, ${index});`,
    method.params.map((param, place) => write(param.type, `arg${place}`)),
    result ? [`final script = ${reply}`, `return ${result[1]};`] : reply,
  ]);
}

export function callbackClass(callback: CallbackDecl, context: Context): Code {
  return block(`final class Scripted${callback.name} implements ${context.style.type(callback.name)}`, [
    `Scripted${callback.name}(this._place);`,
    "",
    "final int _place;",
    callback.methods.map((method, index) => ["", "@override", callbackMethod(method, index, context)]),
  ]);
}

/** For the domains that callbacks throw. */
export function errorReaders({ api, style }: Context): Code[] {
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  return domainsOf(api, methods).map((domain) =>
    block(
      `Object read_${domain.name}(Reader script)`,
      readChoice(
        domain.codes,
        (code) =>
          style.errorConstant?.(domain, code) ?? construct("error", style.errorClass(domain, code), code.fields, style),
      ),
    ),
  );
}
