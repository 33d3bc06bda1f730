import { serialsIn } from "../../model/features.js";
import { type Callable, type Interface, type Signature, declared, domainOf, inputsOf } from "../../model/interface.js";
import type { Call, Invocation, Reply, Scenario, Step } from "../../model/scenario.js";
import { identityOf, keyOfAll } from "../values/key.js";
import { type HandleCheck, firstReason, whyNotFields, whyNotOfType } from "./values.js";

function replyKey(reply: Reply): string {
  if (reply.kind === "error") return `error ${reply.index} ${keyOfAll(reply.fields)}`;
  return reply.kind === "return"
    ? `return ${reply.value && identityOf(reply.value)}`
    : `${reply.kind} ${reply.message}`;
}

function whyNotFlight(api: Interface, calls: readonly Call[]): string | undefined {
  if (calls.length === 0) return "a flight has no calls";
  const replies = new Map<string, string>();
  return firstReason(calls, ({ signature, args, invocations, reply, pace }) => {
    if (!api.signatures[signature]?.async) return "a call in a flight is not async";
    if (pace === "never") return "a call that is never ready is not alone in its step";
    if (invocations.length > 0 || serialsIn(args, "callback").length > 0) return "a call in a flight has callbacks";
    const [key, answer] = [`${signature}${keyOfAll(args)}`, replyKey(reply)];
    if ((replies.get(key) ?? answer) !== answer) return "calls in a flight have equal arguments and different replies";
    replies.set(key, answer);
    return undefined;
  });
}

function whyNotManner(signature: Signature, { pace, take, reply }: Call): string | undefined {
  if (pace !== undefined && !signature.async) return "a synchronous call has a pace";
  if (pace === "never" && !signature.cancellable) return "a call that is never ready cannot be cancelled";
  if (take !== undefined) {
    const items = reply.kind === "return" && reply.value?.kind === "list" ? reply.value.items : undefined;
    if (signature.returns?.kind !== "iterator" || !items) return "a call that gives no iterator has a take";
    if (!Number.isInteger(take) || take < 0 || take > items.length) return "a take is beyond the iterator's items";
  }
  return undefined;
}

/** Walks one scenario in the order in which it runs. */
class ScenarioCheck {
  private readonly names = { object: new Map<number, string>(), callback: new Map<number, string>() };

  constructor(private readonly api: Interface) {}

  step(step: Step): string | undefined {
    if (step.kind === "call") return this.call(step.call);
    if (step.kind !== "flight") return undefined;
    return firstReason(step.calls, (call) => this.call(call)) ?? whyNotFlight(this.api, step.calls);
  }

  private readonly handle: HandleCheck = (kind, serial, name) => {
    const known = this.names[kind].get(serial);
    this.names[kind].set(serial, name);
    if (known !== undefined && kind === "callback") return `callback ${serial} is passed twice`;
    return (known ?? name) === name ? undefined : `object ${serial} is both ${known} and ${name}`;
  };

  private call(call: Call): string | undefined {
    const signature = this.api.signatures[call.signature];
    if (!signature) return `there is no signature ${call.signature}`;
    return (
      whyNotFields(this.api, inputsOf(signature), call.args, this.handle) ??
      whyNotManner(signature, call) ??
      firstReason(call.invocations, (invocation) => this.invocation(signature, invocation)) ??
      this.whyNotFresh(signature, call.reply) ??
      this.reply(signature, call.reply, "rust")
    );
  }

  private whyNotFresh({ owner }: Signature, reply: Reply): string | undefined {
    if (owner?.role !== "constructor" || reply.kind !== "return" || reply.value?.kind !== "object") return undefined;
    return this.names.object.has(reply.value.serial) ? "a constructor returns an object that exists" : undefined;
  }

  private invocation(signature: Signature, invocation: Invocation): string | undefined {
    const { callback, reenter } = invocation;
    const name = this.names.callback.get(callback);
    if (name === undefined) return `callback ${callback} is invoked before it is passed`;
    const method = declared(this.api.callbacks, name).methods[invocation.method];
    if (!method) return `${name} has no method ${invocation.method}`;
    if (method.async && !signature.async) return "a call that cannot wait invokes an async method";
    if (signature.async && (invocation.otherThread || reenter)) return "an async call has another thread or re-entry";
    if (reenter && (reenter.invocations.length > 0 || this.api.signatures[reenter.signature]?.async)) {
      return "a call from a callback is async or has invocations";
    }
    return (
      whyNotFields(this.api, method.params, invocation.args, this.handle) ??
      (reenter && this.call(reenter)) ??
      this.reply(method, invocation.reply, "consumer")
    );
  }

  private reply(callable: Callable, reply: Reply, from: "rust" | "consumer"): string | undefined {
    const { name, returns, throws } = callable;
    if ("message" in reply && !reply.message.isWellFormed()) return "a message has a lone surrogate";
    switch (reply.kind) {
      case "return":
        if (returns) return whyNotOfType(this.api, returns, reply.value, this.handle);
        return reply.value && `${name} returns nothing, yet has a result`;
      case "error": {
        const code = domainOf(this.api, callable)?.codes[reply.index];
        if (!code) return `${name} has no error ${reply.index}`;
        return whyNotFields(this.api, code.fields, reply.fields, this.handle);
      }
      case "fail":
        return throws?.kind === "any" || (throws && from === "consumer") ? undefined : `${name} has no untyped errors`;
      case "panic":
        return from === "rust" ? undefined : "a callback panics";
    }
  }
}

export function whyInvalidScenario(api: Interface, scenario: Scenario): string | undefined {
  const check = new ScenarioCheck(api);
  return firstReason(scenario.steps, (step) => check.step(step));
}
