import { present } from "../support/errors.js";
import type { Slot } from "./capabilities.js";
import { type Callable, type Field, type Interface, declared, domainOf, inputsOf } from "./interface.js";
import { type Place, type Side, innerPlaces, outermost } from "./place.js";
import type { Call, Invocation, Reply, Scenario, Step } from "./scenario.js";
import type { Type } from "./type.js";
import { type Value, childrenOf, withChildren } from "./value.js";

type Change = (type: Type, value: Value, place: Place) => Value;

/** A list or a map with more parts than `longest` is changed only as a whole. */
export function mapTypedValue(place: Place, value: Value, change: Change, longest = Infinity): Value {
  const parts = value.kind === "list" ? value.items.length : value.kind === "map" ? value.entries.length : 0;
  if (parts > longest) return change(place.type, value, place);
  const before = childrenOf(value);
  const places = before.length > 0 ? innerPlaces(place, value.kind === "variant" ? value.index : 0) : [];
  // A list's one type, and a map's two, repeat.
  const after = before.map((child, at) =>
    mapTypedValue(present(places[at % places.length], "a type"), child, change, longest),
  );
  const whole = after.every((child, at) => child === before[at]) ? value : withChildren(value, after);
  return change(place.type, whole, place);
}

/**
 * Changes every part of every value, from the inside out, knowing its type. Also tells what each invocation calls.
 * The messages of failures and panics are changed only by `changeMessage`.
 */
export function mapTypedValues(
  api: Interface,
  scenario: Scenario,
  change: Change,
  changeMessage: (message: string, place: Place) => string = (message) => message,
  longest = Infinity,
): { readonly scenario: Scenario; readonly methodOf: (invocation: Invocation) => Callable } {
  const callbacks = new Map<number, string>();
  const noting: Change = (type, value, place) => {
    if (type.kind === "callback" && value.kind === "callback") callbacks.set(value.serial, type.name);
    return change(type, value, place);
  };
  const methodOf = ({ callback, method }: Invocation): Callable =>
    present(declared(api.callbacks, present(callbacks.get(callback), "a callback")).methods[method], "a method");
  const fields = (side: Side, slot: Slot, declarations: readonly Field[], values: readonly Value[]): Value[] =>
    values.map((value, at) =>
      mapTypedValue(outermost(side, present(declarations[at], "a field").type, slot), value, noting, longest),
    );
  const reply = (side: Side, slot: Slot, old: Reply): Reply => {
    const { callable } = side;
    if (old.kind === "error") {
      const code = present(domainOf(api, callable)?.codes[old.index], "a code");
      return { ...old, fields: fields(side, "error-field", code.fields, old.fields) };
    }
    if (old.kind !== "return")
      return { ...old, message: changeMessage(old.message, outermost(side, { kind: "string" })) };
    if (!old.value || !callable.returns) return old;
    return {
      kind: "return",
      value: mapTypedValue(outermost(side, callable.returns, slot), old.value, noting, longest),
    };
  };
  const invocation = (old: Invocation): Invocation => {
    const callable = methodOf(old);
    return {
      ...old,
      args: fields({ api, callable, direction: "from-rust" }, "callback-param", callable.params, old.args),
      ...(old.reenter && { reenter: call(old.reenter) }),
      reply: reply({ api, callable, direction: "to-rust" }, "callback-result", old.reply),
    };
  };
  const call = (old: Call): Call => {
    const callable = present(api.signatures[old.signature], "a signature");
    return {
      ...old,
      args: fields({ api, callable, direction: "to-rust" }, "param", inputsOf(callable), old.args),
      invocations: old.invocations.map(invocation),
      reply: reply({ api, callable, direction: "from-rust" }, "result", old.reply),
    };
  };
  const steps = scenario.steps.map((step): Step => {
    if (step.kind === "call") return { kind: "call", call: call(step.call) };
    return step.kind === "flight" ? { kind: "flight", calls: step.calls.map(call) } : step;
  });
  return { scenario: { ...scenario, steps }, methodOf };
}
