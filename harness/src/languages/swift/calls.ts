import {
  type CallbackDecl,
  type Callable,
  type Interface,
  type Param,
  type Signature,
  domainOf,
  inputsOf,
  keyOf,
} from "../../model/interface.js";
import { isNeutral } from "../../model/neutral-names.js";
import type { Type } from "../../model/type.js";
import { type Code, block, indent } from "../../support/code.js";
import { withConstants } from "../plan.js";
import { hasMembers } from "../results.js";
import { type TraitSyntax, traitExpression } from "../standard-traits.js";
import { isInvokedInLaps } from "../timing.js";
import type { SwiftStyle } from "./style.js";
import { laps } from "./timing.js";
import { moduleName, paramType, qualified, typeName } from "./types.js";
import { type Context, read, write } from "./values.js";

export interface Invoking {
  /** The arguments, where they are not to be read from the script. */
  readonly literals: readonly string[] | undefined;
  /** Parameters with a default follow those that are passed. */
  readonly omitsArguments: boolean;
  /** All that the generator was given. */
  readonly whole: Interface;
}

function callerName(signature: Signature): string {
  return `call_${keyOf(signature).replace(".", "_")}`;
}

export function registration(signature: Signature): string {
  return `Bindcheck.session.${signature.async ? "addAsync" : "add"}("${keyOf(signature)}", ${callerName(signature)})`;
}

/** For a name that the generator may have escaped, a placeholder that labels.pl fills in from the generated source. */
export function labelsOf(owner: string, member: string, params: readonly Param[], style: SwiftStyle): string[] {
  if (style.unlabelled) return params.map(() => "_");
  return params.map(({ name }, place) => (isNeutral(name) ? style.member(name) : `<#${owner}.${member}.${place}#>`));
}

const traitSyntax: TraitSyntax = {
  text: (value) => `String(describing: ${value})`,
  hash: (value) => `${value}.hashValue`,
};

/** Declares the result. A function value takes no labels, but has no defaults and cannot tell initialisers apart. */
export function call(
  signature: Signature,
  { omitsArguments, whole }: Invoking,
  style: SwiftStyle,
  name = "value",
): Code {
  const { owner, params } = signature;
  const isMethod = owner?.role === "method";
  const isInitialiser = owner !== undefined && !isMethod && style.isInitialiser(signature, whole);
  const member = isInitialiser ? "init" : style.member(signature.name);
  const holder = isMethod ? "arg0" : owner ? qualified(style.type(owner.object)) : moduleName;
  const callee = (owner ? undefined : style.callee?.(signature)) ?? `${holder}.${member}`;
  const args = params.map((_, place) => `arg${place + (isMethod ? 1 : 0)}`);
  const result = typeName(signature.returns, style);
  const assign = `let ${name}: ${result} = try ${signature.async ? "await " : ""}`;
  if (signature.standard) return assign + traitExpression(signature.standard, ["arg0", ...args], traitSyntax);
  if (omitsArguments || isInitialiser) {
    if (style.unlabelled) return `${assign}${callee}(${args.join(", ")})`;
    const labels = labelsOf(owner ? style.type(owner.object) : "", member, params, style);
    const first = isInitialiser ? style.firstLabel?.(signature) : undefined;
    if (first !== undefined) labels[0] = first;
    const labelled = args.map((arg, place) => `${labels[place]}: ${arg}`);
    return `${assign}${callee}(${withConstants(labelled, signature, style).join(", ")})`;
  }
  const types = params.map((param) => paramType(param, style)).join(", ");
  return [
    `let function: (${types}) ${signature.async ? "async " : ""}throws -> ${result} = ${callee}`,
    `${assign}function(${args.join(", ")})`,
  ];
}

function writeResult(returns: Type | undefined, style: SwiftStyle): Code {
  if (returns?.kind !== "iterator")
    return ['out.word("ok")', hasMembers(returns) && "out.result = value", returns && write(returns, "value")];
  return [
    "let items = Bindcheck.take(count, from: value)",
    style.iterator?.check,
    'out.word("ok")',
    `out.list(items) { item in ${write(returns.item, "item")} }`,
  ];
}

export function caller(signature: Signature, invoking: Invoking, { api, style, timed }: Context): Code {
  const { literals } = invoking;
  const domain = domainOf(api, signature);
  const made = call(signature, invoking, style);
  const success = [timed && laps(signature, made), made, writeResult(signature.returns, style)];
  const outcome = domain
    ? [
        "do {",
        indent(success),
        block(`} catch let error as ${style.errors.type(domain)}`, `try write_${domain.name}(out, error)`),
      ]
    : success;
  const effect = signature.async ? "-> Bindcheck.Rest" : "throws";
  return block(`func ${callerName(signature)}(_ script: Reader, _ out: Writer) ${effect}`, [
    signature.returns?.kind === "iterator" && "let count = script.isize()",
    inputsOf(signature).map(
      (input, place) => `let arg${place}: ${paramType(input, style)} = ${literals?.[place] ?? read(input.type, style)}`,
    ),
    signature.async ? block("return", outcome) : outcome,
  ]);
}

function callbackMethod(callback: CallbackDecl, method: Callable, index: number, { api, style, timed }: Context): Code {
  const name = style.member(method.name);
  const labels = labelsOf((style.delegate ?? style.type)(callback.name), name, method.params, style);
  const params = method.params.map(({ type }, place) => `${labels[place]} arg${place}: ${typeName(type, style)}`);
  const domain = domainOf(api, method);
  const reply = method.throws
    ? `try Bindcheck.session.reply(out${domain ? `, readError: read_${domain.name}` : ""})`
    : "Bindcheck.session.certainReply(out)";
  const effect = `${method.async ? "async " : ""}${method.throws ? "throws " : ""}`;
  const head = `func ${name}(${params.join(", ")}) ${effect}-> ${typeName(method.returns, style)}`;
  if (timed && isInvokedInLaps(method)) return `${head} {}`;
  return block(head, [
    method.async && "await Task.yield()",
    `let out = bindcheckInvoked(method: ${index})`,
    method.params.map((param, place) => write(param.type, `arg${place}`)),
    method.returns ? [`let script = ${reply}`, `return ${read(method.returns, style)}`] : `_ = ${reply}`,
  ]);
}

export function callbackClass(callback: CallbackDecl, context: Context): Code {
  return block(
    `final class Scripted${callback.name}: Bindcheck.Scripted, ${qualified((context.style.delegate ?? context.style.type)(callback.name))}, @unchecked Sendable`,
    callback.methods.map((method, index) => [index > 0 && "", callbackMethod(callback, method, index, context)]),
  );
}
