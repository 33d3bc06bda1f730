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
import { type Code, block, indent } from "../../support/code.js";
import { withConstants } from "../plan.js";
import { hasMembers } from "../results.js";
import { type TraitSyntax, traitExpression } from "../standard-traits.js";
import { isInvokedInLaps } from "../timing.js";
import { laps } from "./timing.js";
import { type Context, construct, read, readChoice, typeName, write, writeFields, writeItems } from "./values.js";

function callerName(signature: Signature): string {
  // Apart from the functions, since `Store.get` and `Store_get` may both exist.
  return `${signature.owner ? "member" : "call"}_${keyOf(signature).replace(".", "_")}`;
}

const traitSyntax: TraitSyntax = { text: (value) => `${value}.toString()`, hash: (value) => `${value}.hashCode()` };

export function callExpression(signature: Signature, given: readonly string[], { style }: Context): string {
  const args = withConstants(given, signature, style);
  if (signature.standard) return traitExpression(signature.standard, args, traitSyntax);
  return signature.owner?.role === "method"
    ? `${args[0]}.${style.member(signature.name)}(${args.slice(1).join(", ")})`
    : `${style.callee(signature)}(${args.join(", ")})`;
}

function writeResult(returns: Type, { style }: Context): Code {
  if (returns.kind !== "iterator") return [hasMembers(returns) && "out.result = value", write(returns, "value", style)];
  return [
    "Consumer.meanwhile()",
    "val items = drain(value.iterator(), take)",
    style.release,
    writeItems(returns.item, "items", style),
  ];
}

/** `literals` are the arguments, where they are not to be read from the script. */
export function caller(signature: Signature, literals: readonly string[] | undefined, context: Context): Code {
  const { style } = context;
  const { returns } = signature;
  const inputs = inputsOf(signature);
  const call = callExpression(
    signature,
    inputs.map((input, place) => context.style.argument?.(input, `arg${place}`) ?? `arg${place}`),
    context,
  );
  const binding = returns ? "val value = " : "";
  const domain = domainOf(context.api, signature);
  return block(`${signature.async ? "suspend " : ""}fun ${callerName(signature)}(script: Reader, out: Writer)`, [
    returns?.kind === "iterator" && "val take = script.i32()",
    inputs.map(({ type }, place) =>
      literals
        ? `val arg${place}: ${typeName(type, context.style)} = ${literals[place]}`
        : `val arg${place} = ${read(type, style)}`,
    ),
    context.timed && laps(signature, binding + call, context.style),
    domain
      ? [
          `${binding}try {`,
          indent(call),
          block("} catch (error: Exception)", `return write_${domain.name}(out, error)`),
        ]
      : binding + call,
    'out.word("ok")',
    returns && writeResult(returns, context),
  ]);
}

/** Keeps each function far below the JVM's limit of 64 KB, which a suspending one nears soonest. */
const keysPerFunction = 100;

/** Functions that lead from a key to its caller. The first is `${name}0`. */
export function dispatchers(name: string, modifier: "suspend " | "", signatures: readonly Signature[]): Code[] {
  const count = Math.max(1, Math.ceil(signatures.length / keysPerFunction));
  return Array.from({ length: count }, (_, part) => {
    const own = signatures.slice(part * keysPerFunction, (part + 1) * keysPerFunction);
    const rest = part + 1 < count ? `${name}${part + 1}(key, script, out)` : 'throw Broken("no caller for $key")';
    return block(`${modifier}fun ${name}${part}(key: String, script: Reader, out: Writer): Unit = when (key)`, [
      own.map((signature) => `"${keyOf(signature)}" -> ${callerName(signature)}(script, out)`),
      `else -> ${rest}`,
    ]);
  });
}

function callbackMethod(method: Callable, index: number, { api, style, timed }: Context): Code {
  const params = method.params.map(({ type }, place) => `arg${place}: ${typeName(type, style)}`).join(", ");
  const result = method.returns ? `: ${typeName(method.returns, style)}` : "";
  const domain = domainOf(api, method);
  const head = `override ${method.async ? "suspend " : ""}fun ${style.member(method.name)}(${params})${result}`;
  if (timed && isInvokedInLaps(method)) return `${head} {}`;
  return block(head, [
    method.async && "kotlinx.coroutines.yield()",
    `val out = Consumer.invoked(place, ${index})`,
    method.params.map((param, place) => write(param.type, `arg${place}`, style)),
    "val script = Consumer.reply(out)",
    domain ? `if (script.repliesWithError()) throw read_${domain.name}(script)` : "script.repliesWithError()",
    method.returns && `return ${read(method.returns, style)}`,
  ]);
}

export function callbackClass(callback: CallbackDecl, context: Context): Code {
  return block(
    `class Scripted${callback.name}(private val place: Int) : ${context.style.type(callback.name)}`,
    callback.methods.map((method, index) => [index > 0 && "", callbackMethod(method, index, context)]),
  );
}

function domainsOf(callables: readonly Callable[], { api }: Context): ErrorDecl[] {
  return [...new Set(callables.flatMap((callable) => domainOf(api, callable) ?? []))];
}

/** For the domains that callbacks throw. */
export function errorReaders(context: Context): Code[] {
  const { api, style } = context;
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  return domainsOf(methods, context).map((domain) =>
    block(
      `fun read_${domain.name}(script: Reader): Throwable`,
      readChoice(domain.codes, (code) => {
        const name = style.errorClass(domain, code);
        return style.takesMessage?.(domain) ? `${name}("")` : construct(name, code.fields, style);
      }),
    ),
  );
}

/** For the domains that Rust throws. An exception that is not of the domain goes on its way. */
export function errorWriters(context: Context): Code[] {
  const { api, style } = context;
  return domainsOf(api.signatures, context).map((domain) =>
    block(`fun write_${domain.name}(out: Writer, error: Throwable): Unit = when (error)`, [
      domain.codes.map((code, index) =>
        block(`is ${style.errorClass(domain, code)} ->`, [
          `out.word("err ${index}")`,
          style.errorsHaveMessages ? "out.string(Consumer.message(error))" : 'out.word("-")',
          writeFields(code.fields, "error", style),
        ]),
      ),
      "else -> throw error",
    ]),
  );
}
