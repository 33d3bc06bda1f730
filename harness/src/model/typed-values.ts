import { present } from "../support/errors.js";
import { type Callable, type Field, type Interface, declared, domainOf, inputsOf } from "./interface.js";
import type { Call, Invocation, Reply, Scenario, Step } from "./scenario.js";
import { type Type, partsOf } from "./type.js";
import { type Value, childrenOf, withChildren } from "./value.js";

type Change = (type: Type, value: Value) => Value;

function childTypes(api: Interface, type: Type, value: Value): readonly Type[] {
  if (type.kind === "record") return declared(api.records, type.name).fields.map((field) => field.type);
  if (type.kind !== "enum" || value.kind !== "variant") return partsOf(type);
  return present(declared(api.enums, type.name).variants[value.index], "a variant").fields.map((field) => field.type);
}

function mapTypedValue(api: Interface, type: Type, value: Value, change: Change): Value {
  const before = childrenOf(value);
  const types = before.length > 0 ? childTypes(api, type, value) : [];
  // A list's one type, and a map's two, repeat.
  const after = before.map((child, at) =>
    mapTypedValue(api, present(types[at % types.length], "a type"), child, change),
  );
  return change(type, after.every((child, at) => child === before[at]) ? value : withChildren(value, after));
}

/** Changes every part of every value, from the inside out, knowing its type. Also tells what each invocation calls. */
export function mapTypedValues(
  api: Interface,
  scenario: Scenario,
  change: Change,
): { readonly scenario: Scenario; readonly methodOf: (invocation: Invocation) => Callable } {
  const callbacks = new Map<number, string>();
  const noting: Change = (type, value) => {
    if (type.kind === "callback" && value.kind === "callback") callbacks.set(value.serial, type.name);
    return change(type, value);
  };
  const methodOf = ({ callback, method }: Invocation): Callable =>
    present(declared(api.callbacks, present(callbacks.get(callback), "a callback")).methods[method], "a method");
  const fields = (declarations: readonly Field[], values: readonly Value[]): Value[] =>
    values.map((value, at) => mapTypedValue(api, present(declarations[at], "a field").type, value, noting));
  const reply = (callable: Callable, old: Reply): Reply => {
    if (old.kind === "error") {
      return {
        ...old,
        fields: fields(present(domainOf(api, callable)?.codes[old.index], "a code").fields, old.fields),
      };
    }
    if (old.kind !== "return" || !old.value || !callable.returns) return old;
    return { kind: "return", value: mapTypedValue(api, callable.returns, old.value, noting) };
  };
  const invocation = (old: Invocation): Invocation => ({
    ...old,
    args: fields(methodOf(old).params, old.args),
    ...(old.reenter && { reenter: call(old.reenter) }),
    reply: reply(methodOf(old), old.reply),
  });
  const call = (old: Call): Call => {
    const signature = present(api.signatures[old.signature], "a signature");
    const args = fields(inputsOf(signature), old.args);
    return { ...old, args, invocations: old.invocations.map(invocation), reply: reply(signature, old.reply) };
  };
  const steps = scenario.steps.map((step): Step => {
    if (step.kind === "call") return { kind: "call", call: call(step.call) };
    return step.kind === "flight" ? { kind: "flight", calls: step.calls.map(call) } : step;
  });
  return { scenario: { ...scenario, steps }, methodOf };
}
