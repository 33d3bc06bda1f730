import { callerName } from "../../../../languages/dotnet/calls.js";
import { dotnet, namespaces, programClass } from "../../../../languages/dotnet/consumer.js";
import { explicitRelease } from "../../../../languages/limits.js";
import type { Plan } from "../../../../languages/plan.js";
import { type Interface, type Signature, domainOf, inputsOf } from "../../../../model/interface.js";
import type { Type } from "../../../../model/type.js";
import { type Code, block, sourceText } from "../../../../support/code.js";
import { withOwnProgram } from "../../../plain/own-program.js";
import type { Lane } from "../../../subject.js";
import { errorType, isRaw, wireClass } from "../crossing.js";
import { style } from "./style.js";
import { read, reader, typeName, write, writeVariants, writer } from "./values.js";

/** Declares `value`. What comes in a wire is the consumer's to dispose of. */
function received(api: Interface, type: Type, expression: string): Code {
  return isRaw(api, type)
    ? `var value = ${expression};`
    : [`using var wire = ${expression};`, "var value = wire.Unwire();"];
}

function callExpression(api: Interface, signature: Signature): string {
  const { owner, throws, async } = signature;
  const args = inputsOf(signature).map(({ type, borrowed }, at) => {
    if (!isRaw(api, type)) return `Api.${wireClass(type)}.From(arg${at})`;
    return borrowed && type.kind === "record" ? `ref arg${at}` : `arg${at}`;
  });
  const receiver = owner?.role === "method" ? `${args.shift()}.` : "";
  const call = `${receiver}${style.callee(signature)}(${[...args, ...(async ? ["cancellation"] : [])].join(", ")})`;
  // A service's members unwrap their result themselves.
  return async ? `await ${call}` : throws && owner === undefined ? `${call}.AsOk()` : call;
}

function caller(api: Interface, signature: Signature): Code {
  const { returns, async } = signature;
  const call = callExpression(api, signature);
  const outcome = [
    returns ? received(api, returns, call) : `${call};`,
    'output.Begin("ok");',
    returns && write(returns, "value"),
  ];
  const [error, codes] = [errorType(signature), domainOf(api, signature)?.codes ?? []];
  const head = async
    ? `static async Task ${callerName(signature)}(Reader script, Writer output, CancellationToken cancellation)`
    : `static void ${callerName(signature)}(Reader script, Writer output)`;
  return block(head, [
    inputsOf(signature).map(({ type }, at) => `${typeName(type)} arg${at} = ${read(type)};`),
    error
      ? [
          block("try", outcome),
          block(`catch (Api.EnumException<${isRaw(api, error) ? typeName(error) : `Api.${wireClass(error)}`}> error)`, [
            received(api, error, "error.Value"),
            writeVariants(codes, (at) => `output.Begin("err ${at} -");`),
            "throw;",
          ]),
        ]
      : outcome,
  ]);
}

function programSource(plan: Plan): string {
  const { api, reads, writes } = plan;
  return sourceText([
    [...namespaces, "Api = global::Probe"].map((name) => `using ${name};`),
    "namespace Bindcheck;",
    programClass(plan, style, [
      ...reads.map((type) => reader(api, type)),
      ...writes.map((type) => writer(api, type)),
      ...api.signatures.map((signature) => caller(api, signature)),
    ]),
  ]);
}

export const csharpLane: Lane = {
  target: "csharp",
  limits: [explicitRelease],
  consumer: withOwnProgram(dotnet(style), (plan) => ({ "Program.cs": programSource(plan) })),
};
