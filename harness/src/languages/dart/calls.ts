import { type CallbackDecl, type Callable, type Signature, domainOf, inputsOf, keyOf } from "../../model/interface.js";
import { type Code, block, indent } from "../../support/code.js";
import { domainsOf } from "../domains.js";
import { type Context, construct, dartType, read, readChoice, write, writeFields } from "./values.js";

/** No name in an interface has a `$`, so no member's caller can be named like a function's. */
export function callerName(signature: Signature): string {
  return `call_${keyOf(signature).replace(".", () => "$")}`;
}

function callExpression(signature: Signature, args: readonly string[], { style }: Context): string {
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
  if (returns.kind !== "iterator") return [`final value = ${call};`, ok, write(returns, "value")];
  return [
    `final items = taken(${call}, take, session.meanwhile);`,
    ok,
    block("for (final item in out.counted(items))", write(returns.item, "item")),
  ];
}

/** `literals` are the arguments, where they are not to be read from the script. */
export function caller(signature: Signature, literals: readonly string[] | undefined, context: Context): Code {
  const { api, style } = context;
  const inputs = inputsOf(signature);
  const cancellation = signature.cancellable && style.cancellation;
  const args = [...inputs.map((_, place) => `arg${place}`), ...(cancellation ? [cancellation.argument] : [])];
  const call = callAndWrite(signature, `${signature.async ? "await " : ""}${callExpression(signature, args, context)}`);
  const domain = domainOf(api, signature);
  const handlers = domain?.codes.map((code, index) => [
    `} on ${style.errorClass(domain, code)} catch (error) {`,
    indent([`out.word('err ${index}');`, "out.string(message(error));", writeFields(code.fields, "error", style)]),
  ]);
  const head = `${callerName(signature)}(Reader script, Writer out)`;
  return block(signature.async ? `Future<void> ${head} async` : `void ${head}`, [
    signature.returns?.kind === "iterator" && "final take = script.integer();",
    inputs.map(({ type }, at) => `final ${dartType(type, style)} ${args[at]} = ${literals?.[at] ?? read(type)};`),
    cancellation && [`final token = ${cancellation.token};`, `session.cancelWith(${cancellation.cancel});`],
    handlers?.length ? ["try {", indent(call), handlers, "}"] : call,
  ]);
}

function callbackMethod(method: Callable, index: number, { api, style }: Context): Code {
  const params = method.params.map(({ type }, place) => `${dartType(type, style)} arg${place}`).join(", ");
  const domain = domainOf(api, method);
  const reply = `session.reply(out${domain ? `, read_${domain.name}` : ""});`;
  return block(
    `${method.returns ? dartType(method.returns, style) : "void"} ${style.callable(method.name)}(${params})`,
    [
      `final out = session.invoked(_place, ${index});`,
      method.params.map((param, place) => write(param.type, `arg${place}`)),
      method.returns ? [`final script = ${reply}`, `return ${read(method.returns)};`] : reply,
    ],
  );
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
      readChoice(domain.codes, (code) => construct("error", style.errorClass(domain, code), code.fields, style)),
    ),
  );
}
