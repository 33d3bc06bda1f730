import { serialsIn } from "../model/features.js";
import { type Callable, type Field, type Interface, declared, domainOf, inputsOf } from "../model/interface.js";
import { type Direction, opposite } from "../model/reach.js";
import { type Call, type Invocation, type Reply, type Scenario, callsOf } from "../model/scenario.js";
import { type Type, partsOf } from "../model/type.js";
import { type Value, childrenOf } from "../model/value.js";

export interface Typed {
  readonly type: Type;
  readonly value: Value;
  readonly direction: Direction;
}

/** Of a long list, only the start is looked into. */
const visitedChildren = 16;

/** A value and the values inside it, each with its type. */
export function typedParts(api: Interface, type: Type, value: Value): Omit<Typed, "direction">[] {
  let types = partsOf(type);
  if (type.kind === "record") types = declared(api.records, type.name).fields.map((field) => field.type);
  if (type.kind === "enum" && value.kind === "variant") {
    types = declared(api.enums, type.name).variants[value.index]?.fields.map((field) => field.type) ?? [];
  }
  const children = "fields" in value ? value.fields : childrenOf(value).slice(0, visitedChildren);
  const inner = children.flatMap((child, at) => typedParts(api, types[at % types.length] ?? type, child));
  return [{ type, value }, ...inner];
}

/** The method that an invocation calls, and the parameter through which its callback came. */
export function callbackMethod(
  api: Interface,
  scenario: Scenario,
  invocation: Invocation,
): { readonly callback: string; readonly param: string; readonly method: Callable } | undefined {
  for (const call of callsOf(scenario)) {
    const signature = api.signatures[call.signature];
    const place = call.args.findIndex((arg) => serialsIn([arg], "callback").includes(invocation.callback));
    const param = signature && inputsOf(signature)[place];
    const arg = call.args[place];
    const isInvoked = ({ value }: Pick<Typed, "value">): boolean =>
      value.kind === "callback" && value.serial === invocation.callback;
    const type = param && arg && typedParts(api, param.type, arg).find(isInvoked)?.type;
    const method = type?.kind === "callback" && declared(api.callbacks, type.name).methods[invocation.method];
    if (param && method) return { callback: type.name, param: param.name, method };
  }
  return undefined;
}

/** Every value that crosses in a call, messages too. */
export function typedValues(api: Interface, scenario: Scenario, call: Call): Typed[] {
  const all = (fields: readonly Pick<Field, "type">[], values: readonly Value[], direction: Direction): Typed[] =>
    fields
      .flatMap(({ type }, at) => (values[at] ? typedParts(api, type, values[at]) : []))
      .map((each) => ({ ...each, direction }));
  const replied = (callable: Callable, reply: Reply, direction: Direction): Typed[] => {
    if (reply.kind === "error")
      return all(domainOf(api, callable)?.codes[reply.index]?.fields ?? [], reply.fields, direction);
    if (reply.kind !== "return")
      return [{ type: { kind: "string" }, value: { kind: "string", value: reply.message }, direction }];
    return callable.returns && reply.value ? all([{ type: callable.returns }], [reply.value], direction) : [];
  };
  const exchanged = (
    params: readonly Field[],
    callable: Callable,
    each: Call | Invocation,
    way: Direction,
  ): Typed[] => [...all(params, each.args, way), ...replied(callable, each.reply, opposite(way))];
  const signature = api.signatures[call.signature];
  if (signature === undefined) return [];
  return [
    ...exchanged(inputsOf(signature), signature, call, "to-rust"),
    ...call.invocations.flatMap((invocation) => {
      const method = callbackMethod(api, scenario, invocation)?.method;
      return method ? exchanged(method.params, method, invocation, "from-rust") : [];
    }),
  ];
}
