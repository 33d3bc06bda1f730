import type { Value } from "./value.js";

/** How a function or a callback method ends. */
export type Reply =
  | { readonly kind: "return"; readonly value?: Value }
  /** `index` is the code's place in the domain that the callable throws. */
  | { readonly kind: "error"; readonly index: number; readonly fields: readonly Value[] }
  /** An untyped error from Rust, or any other exception from a callback. */
  | { readonly kind: "fail"; readonly message: string }
  /** Rust only. */
  | { readonly kind: "panic"; readonly message: string };

/** Rust calls a method of the consumer's object. */
export interface Invocation {
  /** The serial of a callback passed in this call, or in an earlier one of the scenario: a listener. */
  readonly callback: number;
  readonly method: number;
  readonly args: readonly Value[];
  readonly reply: Reply;
  /** Rust makes the call from a new thread, and waits for it. */
  readonly otherThread?: true;
  /** A synchronous call, with no invocations of its own, that the method makes before it replies. */
  readonly reenter?: Call;
}

/** When an async function's future is ready: at once, after waking itself, when another thread wakes it, or never. */
export type Pace = "ready" | "yield" | "thread" | "never";

export interface Call {
  /** A place in the interface's `signatures`. */
  readonly signature: number;
  /** One for each of `inputsOf(signature)`. */
  readonly args: readonly Value[];
  readonly invocations: readonly Invocation[];
  readonly reply: Reply;
  /** Async only; `ready` when absent. A call that is `never` ready gets cancelled, and is alone in its step. */
  readonly pace?: Pace;
  /** Iterators only: the consumer abandons the iterator after this many items. */
  readonly take?: number;
  /** Reproducers only: the argument at this place is outside its type, so the bindings must refuse the call. */
  readonly spoiled?: number;
}

export type Step =
  | { readonly kind: "call"; readonly call: Call }
  /**
   * Async calls that are all started before any is awaited. They have no callbacks, and their arguments differ or
   * their replies are equal, because Rust tells them apart by their arguments.
   */
  | { readonly kind: "flight"; readonly calls: readonly Call[] }
  /** Gives up one of the consumer's references: by the binding's explicit release, or by leaving it to the collector. */
  | { readonly kind: "release" | "forget"; readonly serial: number }
  /** Takes one more reference, where the binding can. */
  | { readonly kind: "clone"; readonly serial: number }
  | { readonly kind: "collect" };

/**
 * Steps that need nothing before them and leave nothing behind. The consumer keeps each object that it receives, and
 * makes any that it must pass and does not hold. A step on an object that it does not hold does nothing.
 */
export interface Scenario {
  readonly steps: readonly Step[];
  /** What becomes of the references still held after the last step. */
  readonly ending: "release" | "forget";
}

/** The calls that a step makes from outside any callback. */
export function callsOfStep(step: Step): readonly Call[] {
  if (step.kind === "call") return [step.call];
  return step.kind === "flight" ? step.calls : [];
}

/** Every call of a scenario, those made from callbacks too, in the order in which they start. */
export function callsOf(scenario: Scenario): Call[] {
  // This runs several times for each scenario in each lane, where `flatMap` is many times slower.
  const calls: Call[] = [];
  for (const step of scenario.steps) {
    for (const call of callsOfStep(step)) {
      calls.push(call);
      for (const { reenter } of call.invocations) if (reenter) calls.push(reenter);
    }
  }
  return calls;
}

export function replyValues(reply: Reply): readonly Value[] {
  if (reply.kind === "error") return reply.fields;
  return reply.kind === "return" && reply.value !== undefined ? [reply.value] : [];
}

/** Every argument, result and error field of a scenario. */
export function valuesOf(scenario: Scenario): Value[] {
  const values: Value[] = [];
  for (const call of callsOf(scenario))
    for (const { args, reply } of [call, ...call.invocations]) values.push(...args, ...replyValues(reply));
  return values;
}

/** Changes every call, those made from callbacks first. */
export function mapCalls(scenario: Scenario, change: (call: Call) => Call): Scenario {
  const deep = (call: Call): Call =>
    change({
      ...call,
      invocations: call.invocations.map((each) => (each.reenter ? { ...each, reenter: change(each.reenter) } : each)),
    });
  const steps = scenario.steps.map((step): Step => {
    if (step.kind === "call") return { kind: "call", call: deep(step.call) };
    return step.kind === "flight" ? { kind: "flight", calls: step.calls.map(deep) } : step;
  });
  return { ...scenario, steps };
}

/** Changes every argument, result and error field. */
export function mapScenarioValues(scenario: Scenario, change: (value: Value) => Value): Scenario {
  const reply = (old: Reply): Reply => {
    if (old.kind === "error") return { ...old, fields: old.fields.map(change) };
    return old.kind === "return" && old.value !== undefined ? { kind: "return", value: change(old.value) } : old;
  };
  const exchange = <T extends Call | Invocation>(old: T): T => ({
    ...old,
    args: old.args.map(change),
    reply: reply(old.reply),
  });
  return mapCalls(scenario, (call) => ({ ...exchange(call), invocations: call.invocations.map(exchange) }));
}
