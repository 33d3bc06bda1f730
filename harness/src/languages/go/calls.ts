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
import { HarnessError } from "../../support/errors.js";
import { domainsOf } from "../domains.js";
import { isInvokedInLaps } from "../timing.js";
import { laps } from "./timing.js";
import { type Context, braces, goType } from "./types.js";
import { read, readChoice, readFields, write, writeFields, writeItems } from "./values.js";

export function callerName(signature: Signature): string {
  return `call_${keyOf(signature).replace(".", "_")}`;
}

/** `literals` are the arguments, where they are not to be read from the script. */
export function caller(signature: Signature, literals: readonly string[] | undefined, context: Context): Code {
  const { api, whole, style } = context;
  const { returns } = signature;
  const inputs = inputsOf(signature);
  const args = inputs.map((_, place) => `arg${place}`);
  const fallible = style.isFallible(signature);
  const results = [returns ? ["value"] : [], fallible ? ["err"] : []].flat().join(", ");
  const call = `${results && `${results} := `}${style.call(signature, args, whole)}`;
  const domain = domainOf(api, signature);
  return braces(`func ${callerName(signature)}(ctx bindcheck.Context, script *Reader, out *Writer) error`, [
    style.closesRecords && "defer script.CloseOwned()",
    returns?.kind === "iterator" && "take := script.Int()",
    inputs.map(({ type }, at) =>
      literals ? `var arg${at} ${goType(type, context)} = ${literals[at]}` : `arg${at} := ${read(type, style)}`,
    ),
    context.timed && laps(signature, call, context),
    call,
    fallible && braces("if err != nil", domain ? `return write_${domain.name}(out, err)` : "return err"),
    'out.Word("ok")',
    returns && (returns.kind === "iterator" ? writeItems(returns.item, style) : write(returns, "value", style)),
    "return nil",
  ]);
}

/** A method that cannot return an error panics with it. */
function callbackMethod(callback: CallbackDecl, method: Callable, index: number, context: Context): Code {
  const { style } = context;
  const { returns, throws } = method;
  const params = method.params.map(({ type }, place) => `arg${place} ${goType(type, context)}`);
  const results = [returns ? [`value ${goType(returns, context)}`] : [], throws ? ["err error"] : []].flat();
  const domain = domainOf(context.api, method);
  const head = `func (self *scripted${callback.name}) ${context.style.callbackMethod(method.name)}(${params.join(", ")})`;
  return braces(results.length > 0 ? `${head} (${results.join(", ")})` : head, [
    context.timed && isInvokedInLaps(method) && "return",
    `out := self.state.Invoked(${index})`,
    method.params.map((param, place) => write(param.type, `arg${place}`, style)),
    `${returns ? "script" : "_"}, failure := bindcheck.Reply(out, ${domain ? `read_${domain.name}` : "nil"})`,
    braces("if failure != nil", throws ? `return ${returns ? "value, " : ""}failure` : "panic(failure)"),
    results.length > 0 && `return ${[returns ? [read(returns, style)] : [], throws ? ["nil"] : []].flat().join(", ")}`,
  ]);
}

export function callbackType(callback: CallbackDecl, context: Context): Code {
  return [
    `type scripted${callback.name} struct{ state *bindcheck.Callback }`,
    callback.methods.map((method, index) => ["", callbackMethod(callback, method, index, context)]),
  ];
}

function errorReader(domain: ErrorDecl, { style, whole }: Context): Code {
  const { errors } = style;
  if ("message" in errors) throw new HarnessError("a callback cannot throw an error that has no type");
  return braces(
    `func read_${domain.name}(script *Reader) error`,
    readChoice(domain.codes, (code) => errors.make(domain, code, readFields(code.fields, style), whole)),
  );
}

/** The function gives back an error that is none of the domain's codes. */
function errorWriter(domain: ErrorDecl, context: Context): Code {
  const { errors } = context.style;
  const arms = domain.codes.map((code, index) =>
    "message" in errors
      ? braces(`if text, is := ${errors.message(code)}; is`, [
          `out.Word("err ${index}")`,
          "out.String(text)",
          "return nil",
        ])
      : braces(`if value := (${errors.type(domain, code, context.whole)})(nil); out.Caught(err, &value, ${index})`, [
          "out.String(value.Error())",
          writeFields(code.fields, "error", context),
          "return nil",
        ]),
  );
  return braces(`func write_${domain.name}(out *Writer, err error) error`, [arms, "return err"]);
}

/** Readers of the domains that callbacks throw, and writers of those that Rust throws. */
export function errorHelpers(context: Context): Code[] {
  const { api } = context;
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  return [
    ...domainsOf(api, methods).map((domain) => errorReader(domain, context)),
    ...domainsOf(api, api.signatures).map((domain) => errorWriter(domain, context)),
  ];
}
