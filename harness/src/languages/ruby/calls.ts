import {
  type CallbackDecl,
  type Callable,
  type ErrorDecl,
  type Signature,
  domainOf,
  inputsOf,
  keyOf,
} from "../../model/interface.js";
import type { Code } from "../../support/code.js";
import { domainsOf } from "../domains.js";
import { hasMembers } from "../results.js";
import { isInvokedInLaps } from "../timing.js";
import { laps } from "./timing.js";
import {
  type Context,
  callExpression,
  clause,
  construct,
  ended,
  read,
  readChoice,
  write,
  writeFields,
  writeItems,
} from "./values.js";

export function callerName(signature: Signature): string {
  return `call_${keyOf(signature).replace(".", "_")}`;
}

function rescues(domain: ErrorDecl, { style }: Context): Code {
  const arms = domain.codes.map((code, index) => ({
    head: `rescue ${style.errorClass(domain, code)} => error`,
    test: `when ${code.value}`,
    body: [
      `out.word("err ${index}")`,
      style.errorMessages ? "out.string(error.message)" : 'out.word("-")',
      writeFields(code.fields, "error", "error", style),
    ],
  }));
  if (style.errorCode === undefined || arms[0] === undefined) return arms.map(({ head, body }) => clause(head, body));
  const choice = [`case ${style.errorCode}`, arms.map(({ test, body }) => clause(test, body)), ended("else", "raise")];
  return clause(arms[0].head, choice);
}

/** `literals` are the arguments, where they are not to be read from the script. */
export function caller(
  signature: Signature,
  literals: readonly string[] | undefined,
  { api, style, timed }: Context,
): Code {
  const { returns } = signature;
  const inputs = inputsOf(signature);
  const cancellation = signature.cancellable && style.cancellation;
  const args = [...inputs.map((_, place) => `arg${place}`), ...(cancellation ? [cancellation.argument] : [])];
  const call = callExpression(signature, args, style);
  const domain = domainOf(api, signature);
  return [
    clause(`def Consumer.${callerName(signature)}(script, out)`, [
      returns?.kind === "iterator" && "take = script.integer",
      inputs.map((input, place) => `arg${place} = ${literals?.[place] ?? read(input.type)}`),
      cancellation && [`token = ${cancellation.token}`, `SESSION.on_cancel { ${cancellation.cancel} }`],
      timed && laps(signature, call, style),
      returns
        ? `value = ${returns.kind === "iterator" ? `Bindcheck.take(${call}, take) { SESSION.meanwhile }` : call}`
        : call,
      'out.word("ok")',
      hasMembers(returns) && "out.result = value",
      returns && (returns.kind === "iterator" ? writeItems(returns.item, "value") : write(returns, "value")),
    ]),
    domain && rescues(domain, { api, style }),
    "end",
  ];
}

function callbackMethod(method: Callable, index: number, { api, style, timed }: Context): Code {
  const params = method.params.map((_, place) => `arg${place}`);
  const domain = domainOf(api, method);
  const reply = `SESSION.reply(out)${domain ? ` { |error| Consumer.read_${domain.name}(error) }` : ""}`;
  return ended(`def ${style.callbackMethod(method.name)}(${params.join(", ")})`, [
    timed && isInvokedInLaps(method) && "return",
    `out = SESSION.invoked(@place, ${index})`,
    method.params.map((param, place) => write(param.type, `arg${place}`)),
    method.returns ? [`script = ${reply}`, read(method.returns)] : [reply, "nil"],
  ]);
}

export function callbackClass(callback: CallbackDecl, context: Context): Code {
  const { superclass, body } = context.style.implement(callback.name);
  return ended(`class Scripted${callback.name}${superclass ? ` < ${superclass}` : ""}`, [
    body && [body, ""],
    ended("def initialize(place)", "@place = place"),
    callback.methods.map((method, index) => ["", callbackMethod(method, index, context)]),
  ]);
}

/** For the domains that callbacks throw. */
export function errorReaders({ api, style }: Context): Code[] {
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  return domainsOf(api, methods).map((domain) =>
    ended(
      `def Consumer.read_${domain.name}(script)`,
      readChoice(domain.codes, (code) => construct(style.errorClass(domain, code), code, "error", style)),
    ),
  );
}
