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
import { type Code, block, indent } from "../../support/code.js";
import { domainsOf } from "../domains.js";
import { isInvokedInLaps } from "../timing.js";
import { laps } from "./timing.js";
import {
  type Context,
  freeFunction,
  properties,
  read,
  readArgument,
  readChoice,
  write,
  writeFields,
} from "./values.js";

/** No name in an interface has a `$`, so no member's caller can be named like a function's. */
export function callerName(signature: Signature): string {
  return `call_${keyOf(signature).replace(".", () => "$")}`;
}

export function callExpression(signature: Signature, inputs: readonly string[], { style }: Context): string {
  const { owner } = signature;
  const name = style.callable(signature.name);
  const args = signature.cancellable && style.cancellation ? [...inputs, style.cancellation.argument] : inputs;
  if (owner?.role === "method") return `${args[0]}.${name}(${args.slice(1).join(", ")})`;
  if (owner === undefined) return `${freeFunction(signature, style)}(${args.join(", ")})`;
  const holder = style.type(owner.object);
  const isNew = owner.role === "constructor" && style.isInitialiser(signature);
  return `${isNew ? `new ${holder}` : `${holder}.${name}`}(${args.join(", ")})`;
}

function writeResult(returns: Type | undefined, { style }: Context): Code {
  if (returns === undefined) return "out.nothing(value);";
  if (returns.kind !== "iterator") return write(returns, "value", style);
  return [
    "session.meanwhile();",
    `for (const item of out.counted(taken(value, take))) ${write(returns.item, "item", style)}`,
  ];
}

export function isError(domain: ErrorDecl, code: ErrorCode, { style }: Context): string {
  const { carriedErrors } = style;
  const ofClass = style.isError?.(code) ?? `error instanceof ${style.errorClass(domain, code)}`;
  return carriedErrors ? `${ofClass} && ${carriedErrors.is(carriedErrors.carried(domain), domain, code)}` : ofClass;
}

/** `literals` are the arguments, where they are not to be read from the script. */
export function caller(signature: Signature, literals: readonly string[] | undefined, context: Context): Code {
  const { api, style } = context;
  const inputs = inputsOf(signature);
  const args = inputs.map((_, place) => `arg${place}`);
  const call = `value = ${signature.async ? "await " : ""}${callExpression(signature, args, context)};`;
  const domain = domainOf(api, signature);
  const handlers = domain?.codes.map((code, index) =>
    block(`if (${isError(domain, code, context)})`, [
      `out.word("err", ${index});`,
      "out.string(message(error));",
      writeFields(code.fields, style.carriedErrors?.carried(domain) ?? "error", style),
      "return;",
    ]),
  );
  const params = `script, out${signature.cancellable ? ", signal" : ""}`;
  return block(`${signature.async ? "async " : ""}function ${callerName(signature)}(${params})`, [
    signature.returns?.kind === "iterator" && "const take = script.integer();",
    inputs.map(
      (input, place) =>
        `const ${args[place]} = ${literals?.[place] ?? (context.timed ? read : readArgument)(input.type, style)};`,
    ),
    context.timed && laps(signature, call, style),
    handlers
      ? ["let value;", "try {", indent(call), block("} catch (error)", [handlers, "throw error;"])]
      : `const ${call}`,
    'out.word("ok");',
    writeResult(signature.returns, context),
  ]);
}

function reply(method: Callable, { api, style }: Context): Code {
  const domain = domainOf(api, method);
  const value = method.returns && read(method.returns, style);
  if (style.wrappedReplies && method.throws !== undefined) {
    const { ok, error } = style.wrappedReplies;
    return [
      "const { isError, script } = session.answer(out);",
      domain && `if (isError) return ${error}(read_${domain.name}(script));`,
      `return ${ok}(${value ?? "undefined"});`,
    ];
  }
  const call = `session.reply(out${domain ? `, read_${domain.name}` : ""});`;
  return value ? [`const script = ${call}`, `return ${value};`] : call;
}

function callbackMethod(method: Callable, index: number, context: Context): Code {
  const { style, timed } = context;
  // Only in brackets is this name a method's.
  const name = style.callable(method.name).replace(/^constructor$/, '["constructor"]');
  return block(`${name}(${method.params.map((_, place) => `arg${place}`).join(", ")})`, [
    timed && isInvokedInLaps(method) && "return;",
    `const out = session.invoked(this.#place, ${index});`,
    method.params.map((param, place) => write(param.type, `arg${place}`, style)),
    reply(method, context),
  ]);
}

export function callbackClass(callback: CallbackDecl, context: Context): Code {
  return block(`class Scripted${callback.name}`, [
    "#place;",
    "",
    block("constructor(place)", "this.#place = place;"),
    callback.methods.map((method, index) => ["", callbackMethod(method, index, context)]),
  ]);
}

/** For the domains that callbacks throw. */
export function errorReaders({ api, style }: Context): Code[] {
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  return domainsOf(api, methods).map((domain) =>
    block(
      `function read_${domain.name}(script)`,
      readChoice(domain.codes, (code) => {
        const fields = properties(code.fields, style);
        return (
          style.carriedErrors?.make(domain, code, fields) ??
          `new ${style.errorClass(domain, code)}(${style.errorArguments(fields)})`
        );
      }),
    ),
  );
}
