import type { Consumer, Limit } from "../../../../languages/consumer.js";
import { callerName } from "../../../../languages/dotnet/calls.js";
import { dotnet, programClass } from "../../../../languages/dotnet/consumer.js";
import type { Plan } from "../../../../languages/plan.js";
import { type CallbackDecl, type Signature, declared, domainOf, inputsOf, keyOf } from "../../../../model/interface.js";
import { type Code, block, sourceText } from "../../../../support/code.js";
import { subjectFiles } from "../../../../support/project-files.js";
import { constantsOf } from "../../../plain/names.js";
import { declaredTypes, withOwnProgram } from "../../../plain/own-program.js";
import { success } from "../../names.js";
import { plainSource } from "./repro.js";
import { Maker, canBePinned, itemOf, style, typeName, write, writer } from "./values.js";

export const neverCollected: Limit = {
  reason: "A service is documented to be disposed, and has no finaliser, so none is left to the collector.",
  adaptScenario: (_, { steps }) => ({
    steps: steps.map((step) => (step.kind === "forget" ? { ...step, kind: "release" } : step)),
    ending: "release",
  }),
};

function callbackClass({ name, methods }: CallbackDecl, maker: Maker): Code {
  const members = methods.map(({ params, returns }, index) => {
    const slots = params.map(({ type }, place) => `${typeName(type)} arg${place}`).join(", ");
    return block(`public ${returns ? typeName(returns) : "void"} M${index}(${slots})`, [
      `var output = session.Invoked(place, ${index});`,
      params.map(({ type }, place) => write(type, `arg${place}`)),
      "var script = session.Reply(output, out _);",
      returns && ["using var loans = new Loans();", `return ${maker.make(returns)};`],
    ]);
  });
  return block(`sealed class Scripted${name}(int place)`, members);
}

function caller(plan: Plan, signature: Signature, maker: Maker): Code {
  const { api, writtenOut } = plan;
  const { owner, returns } = signature;
  const inputs = inputsOf(signature);
  const items = inputs.flatMap(({ type }) => itemOf(type) ?? []);
  // The overload that takes arrays pins them. A constructor has none.
  const takesArrays =
    items.length > 0 && owner?.role !== "constructor" && items.every((item) => canBePinned(api, item));
  const locals = inputs.map(({ type }, place) => {
    const value = writtenOut.get(keyOf(signature))?.[place];
    if (type.kind === "callback")
      return `var arg${place} = session.Held.Watch(new Scripted${type.name}(script.I32()));`;
    if (takesArrays && itemOf(type)) return `var arg${place} = ${maker.items(type, value)};`;
    return `${typeName(type)} arg${place} = ${maker.make(type, value)};`;
  });
  const args = inputs.flatMap(({ type, borrowed }, place) => {
    const arg = `arg${place}`;
    if (type.kind === "callback") return declared(api.callbacks, type.name).methods.map((_, at) => `${arg}.M${at}`);
    if (type.kind === "object") return `${arg}.Context`;
    return borrowed && type.kind === "record" ? `ref ${arg}` : arg;
  });
  const passed = [
    ...args.slice(owner?.role === "method" ? 1 : 0),
    ...constantsOf(plan, signature).map((constant) => `Api.Interop.${constant}`),
  ];
  const domain = domainOf(api, signature);
  const callee = (owner?.role === "method" ? "arg0." : "") + style.callee(signature);
  const call = `${callee}${domain && items.length === 0 ? "_checked" : ""}(${passed.join(", ")})`;
  const ok = 'output.Begin("ok");';
  const plain = returns ? [`var value = ${call};`, ok, write(returns, "value")] : [`${call};`, ok];
  const head = `static void ${callerName(signature)}(Reader script, Writer output)`;
  if (domain === undefined) return block(head, ["using var loans = new Loans();", locals, plain]);
  const type = style.type(domain.name);
  const exception = `Api.InteropException<${type}>`;
  // The import itself returns the code.
  const unchecked = [`if (${call} is var code and not ${type}.${success}) throw new ${exception}(code);`, ok];
  return block(head, [
    "using var loans = new Loans();",
    locals,
    block("try", items.length > 0 && !takesArrays ? unchecked : plain),
    domain.codes.map((code, index) =>
      block(`catch (${exception} error) when (error.Error == ${type}.${code.name})`, `output.Begin("err ${index} -");`),
    ),
  ]);
}

function programSource(plan: Plan): string {
  const { api } = plan;
  const maker = new Maker(api);
  return sourceText([
    ["System", "System.Threading", "System.Threading.Tasks", "Api = global::Probe"].map((name) => `using ${name};`),
    "namespace Bindcheck;",
    programClass(plan, style, [
      ...declaredTypes(plan, "to-rust").map((type) => maker.reader(type)),
      ...declaredTypes(plan, "from-rust").map((type) => writer(type, api)),
      ...api.callbacks.map((callback) => callbackClass(callback, maker)),
      ...api.signatures.map((signature) => caller(plan, signature, maker)),
    ]),
  ]);
}

export const dotnetConsumer: Consumer = {
  ...withOwnProgram(
    dotnet(style),
    (plan) => ({
      ...subjectFiles("interoptopus/files/dotnet"),
      "Program.cs": programSource(plan),
    }),
    (plan) => ({ "Program.cs": plainSource(plan) }),
  ),
  limits: [],
};
