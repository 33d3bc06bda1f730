import { type CallbackDecl, type Callable, type Signature, domainOf, inputsOf, keyOf } from "../../model/interface.js";
import type { Type } from "../../model/type.js";
import { type Code, block } from "../../support/code.js";
import { present } from "../../support/errors.js";
import { hasMembers } from "../results.js";
import { isInvokedInLaps } from "../timing.js";
import { type Handler, guarded } from "./errors.js";
import type { CppStyle } from "./style.js";
import { laps } from "./timing.js";
import { typeName } from "./types.js";
import { type Context, functionName, read, write } from "./values.js";

export function callerName(signature: Signature): string {
  return `call_${keyOf(signature).replace(".", "_")}`;
}

export function callExpression(signature: Signature, args: readonly string[], style: CppStyle): string {
  const { owner } = signature;
  const name = style.callable(signature.name);
  if (owner === undefined) return `${functionName(signature, style)}(${args.join(", ")})`;
  if (owner.role === "method") return `${args[0]}.${name}(${args.slice(1).join(", ")})`;
  const member = owner.role === "constructor" && style.isInitialiser(signature) ? "" : `::${name}`;
  return `${style.qualified(owner.object)}${member}(${args.join(", ")})`;
}

function writeItems(item: Type, range: string, style: CppStyle): Code {
  return [
    `auto range = ${range};`,
    `std::vector<${typeName(item, style)}> items;`,
    block(
      "if (take != 0)",
      block("for (auto&& item : range)", [
        "items.push_back(std::move(item));",
        "if (static_cast<std::int64_t>(items.size()) == take) break;",
      ]),
    ),
    !style.eagerIterators && [
      "// An exhausted range must stay so.",
      block(
        "if (take < 0)",
        "if (auto again = range.begin(); again != range.end()) items.push_back(std::move(*again));",
      ),
    ],
    'out.word("ok");',
    "out.integer(items.size());",
    `for (const ${typeName(item, style)}& item : items) ${write(item, "item", style)}`,
  ];
}

function writeResult(returns: Type | undefined, result: string, style: CppStyle): Code {
  if (returns === undefined) return [`${result};`, 'out.word("ok");'];
  if (returns.kind === "iterator") return writeItems(returns.item, result, style);
  return [
    `auto value = ${result};`,
    'out.word("ok");',
    write(returns, "value", style),
    hasMembers(returns) && "bindcheck::returned(value);",
  ];
}

function launch(signature: Signature, args: readonly string[], style: CppStyle): Code {
  if (!signature.cancellable) {
    return [`auto future = ${callExpression(signature, args, style)};`, "bindcheck::launched();"];
  }
  const { token } = present(style.cancellation, "the style's cancellation");
  return [
    `const auto token = std::make_shared<${token}>();`,
    `auto future = ${callExpression(signature, [...args, "*token"], style)};`,
    `bindcheck::launched(token, [](void* kept) { static_cast<${token}*>(kept)->cancel(); });`,
  ];
}

/** `literals` are the arguments, where they are not to be read from the script. */
export function caller(
  signature: Signature,
  literals: readonly string[] | undefined,
  { api, style, timed }: Context,
): Code {
  const inputs = inputsOf(signature);
  const args = inputs.map((_, place) => `arg${place}`);
  const domain = domainOf(api, signature);
  const cancellation = signature.cancellable && style.cancellation;
  const handlers: Handler[] = [
    ...(domain ? [{ catches: `const ${style.errors.domain(domain)}&`, body: `write_${domain.name}(out);` }] : []),
    ...(cancellation ? [{ catches: `const ${cancellation.error}&`, body: 'out.word("cancelled");' }] : []),
  ];
  const success = signature.async
    ? [launch(signature, args, style), writeResult(signature.returns, "future.get()", style)]
    : writeResult(signature.returns, callExpression(signature, args, style), style);
  return block(`void ${callerName(signature)}(Reader& script, Writer& out)`, [
    signature.returns?.kind === "iterator" && "const std::int64_t take = script.i64();",
    inputs.map(({ type }, place) => `auto&& ${args[place]} = ${literals?.[place] ?? read(type, style)};`),
    timed && laps(signature, callExpression(signature, args, style) + (signature.async ? ".get()" : "")),
    guarded(success, handlers),
  ]);
}

function callbackMethod(method: Callable, index: number, { api, style, timed }: Context): Code {
  const params = method.params.map(
    ({ type }, at) =>
      `${style.callbackParameter?.(type, typeName(type, style), api) ?? typeName(type, style)} arg${at}`,
  );
  const domain = domainOf(api, method);
  return block(`${typeName(method.returns, style)} ${style.callable(method.name)}(${params.join(", ")}) override`, [
    timed && isInvokedInLaps(method) && "return;",
    `Writer out = scripted_.invoked(${index});`,
    method.params.map((param, place) => write(param.type, `arg${place}`, style)),
    `Reader script = bindcheck::reply(out${domain ? `, throw_${domain.name}` : ""});`,
    method.returns && `return ${read(method.returns, style)};`,
  ]);
}

export function callbackClass(callback: CallbackDecl, context: Context): Code {
  const name = `Scripted${callback.name}`;
  const members = [
    "bindcheck::Scripted scripted_;",
    "",
    `explicit ${name}(Reader& script) : scripted_(script) {}`,
    callback.methods.map((method, index) => ["", callbackMethod(method, index, context)]),
  ];
  return block(`struct ${name} final : ${context.style.qualified(callback.name)}`, members, ";");
}
