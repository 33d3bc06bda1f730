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
import type { Code } from "../../support/code.js";
import { isPlainDomain } from "../domains.js";
import { withConstants } from "../plan.js";
import { hasMembers } from "../results.js";
import { type TraitSyntax, traitExpression } from "../standard-traits.js";
import { isInvokedInLaps } from "../timing.js";
import type { PythonStyle } from "./style.js";
import { laps } from "./timing.js";
import { type Context, construct, read, readChoice, suite, write, writeFields } from "./values.js";

export function callerName(signature: Signature): string {
  return `call_${keyOf(signature).replace(".", "_")}`;
}

const traitSyntax: TraitSyntax = { text: (value) => `str(${value})`, hash: (value) => `hash(${value})` };

export function callExpression(signature: Signature, given: readonly string[], { style }: Context): string {
  const args = withConstants(given, signature, style);
  if (signature.standard) return traitExpression(signature.standard, args, traitSyntax);
  const { owner } = signature;
  const name = style.callable(signature.name, signature.module);
  if (owner?.role === "method") return `${args[0]}.${name}(${args.slice(1).join(", ")})`;
  const holder = owner ? style.type(owner.object) : "api";
  const callee = owner?.role === "constructor" && style.isInitialiser(signature) ? holder : `${holder}.${name}`;
  return `${callee}(${args.join(", ")})`;
}

function writeResult(returns: Type | undefined, { style }: Context): Code {
  if (returns === undefined) return "out.nothing(value)";
  if (returns.kind !== "iterator") return [hasMembers(returns) && "out.result = value", write(returns, "value", style)];
  return [
    "session.meanwhile()",
    "items = list(value if take < 0 else islice(value, take))",
    "# An exhausted iterator must stay so.",
    suite("if take < 0", "items.extend(islice(value, 1))"),
    style.release,
    suite("for item in out.counted(items, list)", write(returns.item, "item", style)),
  ];
}

function carriedErrorHandler(
  domain: ErrorDecl,
  carriedErrors: NonNullable<PythonStyle["carriedErrors"]>,
  style: PythonStyle,
): Code {
  const value = `error.${carriedErrors.attribute}`;
  const arms = domain.codes.map((code, index) => {
    const name = style.errorClass(domain, code);
    return suite(`if ${isPlainDomain(domain) ? `${value} is ${name}` : `isinstance(${value}, ${name})`}`, [
      `out.word("err ${index} -")`,
      writeFields(code.fields, value, style),
      "return",
    ]);
  });
  return suite(`except ${carriedErrors.carrier(domain)} as error`, [arms, "raise"]);
}

function errorHandlers(domain: ErrorDecl, { style }: Context): Code {
  if (style.carriedErrors) return carriedErrorHandler(domain, style.carriedErrors, style);
  const arms = domain.codes.map((code, index) => ({
    head: `except ${style.errorClass(domain, code)} as error`,
    test: `if ${style.errorCode} == ${code.value}`,
    body: [
      `out.word("err ${index}")`,
      `out.string(${style.message})`,
      writeFields(code.fields, "error", style),
      "return",
    ],
  }));
  if (style.errorCode === undefined || arms[0] === undefined) return arms.map(({ head, body }) => suite(head, body));
  return suite(arms[0].head, [arms.map(({ test, body }) => suite(test, body)), "raise"]);
}

/** `literals` are the arguments, where they are not to be read from the script. */
export function caller(signature: Signature, literals: readonly string[] | undefined, context: Context): Code {
  const { api, style } = context;
  const inputs = inputsOf(signature);
  const args = inputs.map((_, place) => `arg${place}`);
  const call = `value = ${signature.async ? "await " : ""}${callExpression(signature, args, context)}`;
  const domain = domainOf(api, signature);
  const handlers = domain && errorHandlers(domain, context);
  return suite(`${signature.async ? "async " : ""}def ${callerName(signature)}(script: Reader, out: Writer) -> None`, [
    signature.returns?.kind === "iterator" && "take = script.integer()",
    inputs.map((input, place) => `${args[place]} = ${literals?.[place] ?? read(input.type, style)}`),
    context.timed && laps(signature, call, style),
    handlers ? [suite("try", call), handlers] : call,
    'out.word("ok")',
    writeResult(signature.returns, context),
  ]);
}

function callbackMethod(method: Callable, index: number, { api, style, timed }: Context): Code {
  const params = method.params.map((_, place) => `, arg${place}: Any`).join("");
  const domain = domainOf(api, method);
  const isPaired = style.pairedReplies && method.throws !== undefined;
  const value = method.returns && read(method.returns, style);
  return suite(`${method.async ? "async " : ""}def ${style.callable(method.name)}(self${params}) -> Any`, [
    timed && isInvokedInLaps(method) && "return",
    method.async && "await asyncio.sleep(0)",
    `out = session.invoked(self._place, ${index})`,
    method.params.map((param, place) => write(param.type, `arg${place}`, style)),
    "kind, script = session.reply(out)",
    domain && suite('if kind == "err"', `${isPaired ? "return False," : "raise"} read_${domain.name}(script)`),
    isPaired ? `return True, ${value ?? "None"}` : value && `return ${value}`,
  ]);
}

export function callbackClass(callback: CallbackDecl, context: Context): Code {
  const base = context.style.duckTypedCallbacks ? "" : `(${context.style.type(callback.name)})`;
  return suite(`class Scripted${callback.name}${base}`, [
    suite("def __init__(self, place: int) -> None", "self._place = place"),
    callback.methods.map((method, index) => ["", callbackMethod(method, index, context)]),
  ]);
}

/** For the domains that callbacks throw. */
export function errorReaders({ api, style }: Context): Code[] {
  const domains = new Set(api.callbacks.flatMap(({ methods }) => methods.flatMap((each) => domainOf(api, each) ?? [])));
  return [...domains].map((domain) =>
    suite(
      `def read_${domain.name}(script: Reader) -> Any`,
      readChoice(domain.codes, (code) => {
        const name = style.errorClass(domain, code);
        return style.carriedErrors && isPlainDomain(domain) ? name : construct(name, code.fields, style);
      }),
    ),
  );
}
