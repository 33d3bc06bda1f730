import {
  type CallbackDecl,
  type Callable,
  type ErrorCode,
  type ErrorDecl,
  type Signature,
  domainOf,
  inputsOf,
  keyOf,
} from "../../model/interface.js";
import type { Type } from "../../model/type.js";
import { type Code, block } from "../../support/code.js";
import { isPlainDomain } from "../domains.js";
import { withConstants } from "../plan.js";
import { hasMembers } from "../results.js";
import { isInvokedInLaps } from "../timing.js";
import type { DotnetStyle } from "./style.js";
import { laps } from "./timing.js";
import { builtType, declaredType } from "./types.js";
import { type Context, construct, read, readChoice, write } from "./values.js";

export function callerName(signature: Signature): string {
  return `Call_${keyOf(signature).replace(".", "__")}`;
}

export function callExpression(signature: Signature, { style }: Context): string {
  const given = inputsOf(signature).map((_, place) => `arg${place}`);
  const args = withConstants(given, signature, style);
  const receiver = signature.owner?.role === "method" ? `${args.shift()}.` : "";
  const token = signature.async && style.cancellation?.(signature);
  const call = `${receiver}${style.callee(signature)}(${[...args, ...(token ? [token] : [])].join(", ")})`;
  return signature.async ? `await ${call}` : call;
}

function callAndWrite(call: string, returns: Type | undefined): Code {
  const ok = 'output.Begin("ok");';
  if (returns === undefined) return [`${call};`, ok];
  if (returns.kind !== "iterator")
    return [`var value = ${call};`, ok, hasMembers(returns) && "output.Result = value;", write(returns, "value")];
  return [
    `var items = session.Take(${call}, take);`,
    ok,
    "output.Integer(items.Count);",
    `foreach (var item in items) ${write(returns.item, "item")}`,
  ];
}

function errorHandlers(domain: ErrorDecl, style: DotnetStyle): Code[] {
  const { carriedErrors } = style;
  return domain.codes.map((code, index) => {
    const name = style.errorClass(domain, code);
    const fields = code.fields.map((field) => write(field.type, `error.${style.errorField(field.name, code)}`));
    if (carriedErrors === undefined) {
      const head = `catch (${name} error)${style.errorCode ? ` when (${style.errorCode} == ${code.value})` : ""}`;
      return block(head, [`output.Begin("err ${index}").String(session.Message(error));`, fields]);
    }
    const test = `carrier.${carriedErrors.property} is ${name}${fields.length > 0 ? " error" : ""}`;
    return block(`catch (${carriedErrors.carrier(domain)} carrier) when (${test})`, [
      `output.Begin("err ${index} -");`,
      fields,
    ]);
  });
}

function errorValue(domain: ErrorDecl, code: ErrorCode, style: DotnetStyle): string {
  const name = style.errorClass(domain, code);
  const built = construct(name, code.fields, style);
  if (style.carriedErrors === undefined) return built;
  return `new ${style.carriedErrors.carrier(domain)}(${isPlainDomain(domain) ? name : built})`;
}

/** `literals` are the arguments, where they are not to be read from the script. */
export function caller(signature: Signature, literals: readonly string[] | undefined, context: Context): Code {
  const { api, style } = context;
  const call = callAndWrite(callExpression(signature, context), signature.returns);
  const domain = domainOf(api, signature);
  const handlers = domain ? errorHandlers(domain, style) : [];
  const head = signature.async
    ? `static async Task ${callerName(signature)}(Reader script, Writer output, CancellationToken cancellation)`
    : `static void ${callerName(signature)}(Reader script, Writer output)`;
  return block(head, [
    signature.returns?.kind === "iterator" && "var take = script.I32();",
    inputsOf(signature).map(
      ({ type }, at) => `${builtType(type, style)} arg${at} = ${literals?.[at] ?? read(type, style)};`,
    ),
    context.timed && laps(signature, callExpression(signature, context), style),
    // A `value` in the method's own scope would clash with that of the laps.
    handlers.length > 0 ? [block("try", call), handlers] : context.timed ? block("", call) : call,
  ]);
}

/** It is implemented explicitly, so that its name hides nothing of the consumer's. */
function callbackMethod(callback: CallbackDecl, method: Callable, index: number, { api, style, timed }: Context): Code {
  const params = method.params.map(({ type }, place) => {
    const item = style.spanItem?.(type);
    return item
      ? {
          source: `ReadOnlySpan<${declaredType(item, style)}> arg${place}`,
          write: write(type, `arg${place}.ToArray()`),
        }
      : { source: `${declaredType(type, style)} arg${place}`, write: write(type, `arg${place}`) };
  });
  const { returns } = method;
  const result = returns ? (style.spanItem?.(returns) ? builtType : declaredType)(returns, style) : "void";
  const name = `${style.callback(callback.name)}.${style.callbackMethod(method.name)}`;
  const domain = domainOf(api, method);
  return block(`${result} ${name}(${params.map((param) => param.source).join(", ")})`, [
    timed && isInvokedInLaps(method) && "return;",
    `var output = session.Invoked(place, ${index});`,
    params.map((param) => param.write),
    "var script = session.Reply(output, out var isError);",
    domain && `if (isError) throw Read_${domain.name}(script);`,
    returns && `return ${read(returns, style)};`,
  ]);
}

export function callbackClass(callback: CallbackDecl, context: Context): Code {
  return block(
    `sealed class Scripted${callback.name}(int place) : ${context.style.callback(callback.name)}`,
    callback.methods.map((method, index) => [index > 0 && "", callbackMethod(callback, method, index, context)]),
  );
}

/** For the domains that callbacks throw. */
export function errorReaders({ api, style }: Context): Code[] {
  const domains = new Set(api.callbacks.flatMap(({ methods }) => methods.flatMap((each) => domainOf(api, each) ?? [])));
  return [...domains].map((domain) =>
    block(
      `static Exception Read_${domain.name}(Reader script)`,
      readChoice(domain.codes, (code) => errorValue(domain, code, style)),
    ),
  );
}
