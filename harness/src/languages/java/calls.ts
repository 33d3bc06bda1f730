import { type CallbackDecl, type Callable, type Signature, domainOf, inputsOf, keyOf } from "../../model/interface.js";
import { type Code, block, indent } from "../../support/code.js";
import { withConstants } from "../plan.js";
import { hasMembers } from "../results.js";
import { isInvokedInLaps } from "../timing.js";
import { readException } from "./errors.js";
import { laps } from "./timing.js";
import { typeName } from "./types.js";
import { type Context, read, write } from "./values.js";

export function callerName(signature: Signature): string {
  // Apart from the functions, since `Store.get` and `Store_get` may both exist.
  return `${signature.owner ? "member" : "call"}_${keyOf(signature).replace(".", "_")}`;
}

export function callExpression(
  signature: Signature,
  { whole, style }: Context,
  given: readonly string[] = inputsOf(signature).map((_, place) => `arg${place}`),
): string {
  const args = withConstants(given, signature, style);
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
    returns && [hasMembers(returns) && "out.result = value;", write(returns, "value")],
  ];
}

/** `literals` are the arguments, where they are not to be read from the script. */
export function caller(signature: Signature, literals: readonly string[] | undefined, context: Context): Code {
  const args = inputsOf(signature).map(
    ({ type }, place) => `${typeName(type, context.style)} arg${place} = ${literals?.[place] ?? read(type)};`,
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

function callbackMethod(method: Callable, index: number, { api, style, timed }: Context): Code {
  const params = method.params.map(({ type }, place) => `${typeName(type, style)} arg${place}`).join(", ");
  const result = method.returns ? typeName(method.returns, style) : "void";
  const domain = domainOf(api, method);
  const head = `public ${result} ${style.member(method.name)}(${params})`;
  if (timed && isInvokedInLaps(method)) return ["@Override", `${head} {}`];
  return [
    "@Override",
    block(head, [
      `Writer out = session.invoked(place, ${index});`,
      method.params.map((param, place) => write(param.type, `arg${place}`)),
      "Reader script = session.reply(out);",
      domain ? `if (repliesWithError(script)) throw ${readException(domain, style)};` : "repliesWithError(script);",
      method.returns && `return ${read(method.returns)};`,
    ]),
  ];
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
