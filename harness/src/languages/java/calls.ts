import { type CallbackDecl, type Callable, type Signature, domainOf, inputsOf, keyOf } from "../../model/interface.js";
import { type Code, block, indent } from "../../support/code.js";
import { withConstants } from "../plan.js";
import { hasMembers } from "../results.js";
import { type TraitSyntax, traitExpression } from "../standard-traits.js";
import { isInvokedInLaps } from "../timing.js";
import { readException } from "./errors.js";
import type { JavaStyle } from "./style.js";
import { laps } from "./timing.js";
import { boxedName, typeName } from "./types.js";
import { type Context, read, write } from "./values.js";

export function callerName(signature: Signature): string {
  // Apart from the functions, since `Store.get` and `Store_get` may both exist.
  return `${signature.owner ? "member" : "call"}_${keyOf(signature).replace(".", "_")}`;
}

const traitSyntax: TraitSyntax = {
  text: (value) => `${value}.toString()`,
  hash: (value) => `${value}.hashCode()`,
  equal: (first, second) => `${first}.equals(${second})`,
  less: (first, second) => `${first}.compareTo(${second}) < 0`,
};

export function callExpression(
  signature: Signature,
  { whole, style }: Context,
  given: readonly string[] = inputsOf(signature).map((_, place) => `arg${place}`),
): string {
  const inputs = inputsOf(signature);
  const formed = given.map((value, at) => (inputs[at] && style.argument?.(inputs[at], value)) ?? value);
  const args = withConstants(formed, signature, style);
  if (signature.standard) return traitExpression(signature.standard, args, traitSyntax);
  const isMethod = signature.owner?.role === "method";
  const callee = isMethod ? `${args.shift()}.${style.member(signature.name)}` : style.callee(signature, whole);
  return `${callee}(${args.join(", ")})`;
}

/** Evaluates `result`, and writes the outcome. */
function outcome(signature: Signature, result: string, { api, style }: Context): Code {
  const { returns } = signature;
  const domain = domainOf(api, signature);
  const evaluate = returns ? `value = ${result};` : `${result};`;
  return [
    returns && `${typeName(returns, style)} value;`,
    domain
      ? [
          "try {",
          indent(evaluate),
          block("} catch (Exception error)", [`write_${domain.name}(out, error);`, "return;"]),
        ]
      : evaluate,
    'out.word("ok");',
    returns && [hasMembers(returns) && "out.result = value;", write(returns, "value", style)],
  ];
}

/** `literals` are the arguments, where they are not to be read from the script. */
export function caller(signature: Signature, literals: readonly string[] | undefined, context: Context): Code {
  const args = inputsOf(signature).map(
    ({ type }, place) =>
      `${typeName(type, context.style)} arg${place} = ${literals?.[place] ?? read(type, context.style)};`,
  );
  const call = callExpression(signature, context);
  const timed = context.timed && laps(signature, call, context.style);
  if (!signature.async) {
    const head = `static void ${callerName(signature)}(Reader script, Writer out) throws Throwable`;
    return block(head, [args, timed, outcome(signature, call, context)]);
  }
  return block(`static Pending ${callerName(signature)}(Reader script)`, [
    args,
    timed && ["try {", indent(timed), block("} catch (Exception error)", "throw new IllegalStateException(error);")],
    `var future = ${call};`,
    block("return new Pending(future, out ->", outcome(signature, "resultOf(future)", context), ");"),
  ]);
}

/** Its parameters are `arg0`, `arg1` and so on. */
export function methodHead({ name, params, returns, async }: Callable, style: JavaStyle): string {
  const declared = params.map(({ type }, place) => `${typeName(type, style)} arg${place}`).join(", ");
  const future = `java.util.concurrent.CompletableFuture<${returns ? boxedName(returns, style) : "Void"}>`;
  return `public ${async ? future : returns ? typeName(returns, style) : "void"} ${style.member(name)}(${declared})`;
}

function callbackMethod(method: Callable, index: number, { api, style, timed }: Context): Code {
  const domain = domainOf(api, method);
  const head = methodHead(method, style);
  if (timed && isInvokedInLaps(method)) return ["@Override", `${head} {}`];
  const body = [
    `Writer out = session.invoked(place, ${index});`,
    method.params.map((param, place) => write(param.type, `arg${place}`, style)),
    "Reader script = session.reply(out);",
    domain
      ? `if (repliesWithError(script)) throw unchecked(${readException(domain, style)});`
      : "repliesWithError(script);",
    method.returns ? `return ${read(method.returns, style)};` : method.async && "return null;",
  ];
  return ["@Override", block(head, method.async ? block("return later(() ->", body, ");") : body)];
}

export function callbackClass(callback: CallbackDecl, context: Context): Code {
  const name = `Scripted${callback.name}`;
  return block(`static final class ${name} implements ${context.style.type(callback.name)}`, [
    "private final int place;",
    "",
    block(`${name}(int place)`, "this.place = place;"),
    callback.methods.map((method, index) => ["", callbackMethod(method, index, context)]),
  ]);
}
