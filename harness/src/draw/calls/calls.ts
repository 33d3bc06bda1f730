import type { Capabilities, Feature } from "../../model/capabilities.js";
import { type Interface, type Signature, declared, inputsOf } from "../../model/interface.js";
import type { Call, Invocation, Pace, Reply } from "../../model/scenario.js";
import { cycled, times } from "../dice.js";
import type { Handle, Scene } from "../values/scene.js";
import type { Sources } from "../values/sources.js";
import { Exchange } from "./exchange.js";

export interface CallPlan {
  readonly outcome?: "failure" | "panic" | "cancelled" | "abandoned";
  /** Small random values, which use up no edges. */
  readonly small?: boolean;
  /** How Rust uses the callbacks. Unless this says otherwise, it calls their methods on its own thread. */
  readonly callbacks?: "unused" | "other-thread" | "reenter";
  /** Callbacks of earlier calls, which Rust has kept. */
  readonly listeners?: readonly Handle[];
}

interface Method {
  readonly index: number;
  readonly exchange: Exchange;
  invoked: number;
}

const mostInvocations = 4;
const mostCallbacks = 4;

/** The successive calls of an interface's first signature. */
export class CallDrawer {
  readonly exchange: Exchange;
  private readonly paces: readonly Pace[];
  private readonly methods = new Map<string, readonly Method[]>();
  private calls = 0;
  private abandoned = 0;

  constructor(
    private readonly sources: Sources,
    private readonly api: Interface,
    private readonly signature: Signature,
    private readonly capabilities: Capabilities,
  ) {
    this.exchange = new Exchange(sources, api, signature, inputsOf(signature), "to-rust");
    this.paces = this.has("async-threads") ? ["ready", "yield", "thread"] : ["ready", "yield"];
  }

  has(feature: Feature): boolean {
    return this.capabilities.features.includes(feature);
  }

  call(scene: Scene, plan: CallPlan = {}): Call {
    const before = scene.callbacks.length;
    const args = this.exchange.args(scene, plan.small === true);
    const passed = scene.callbacks.slice(before, before + mostCallbacks);
    const targets = plan.callbacks === "unused" ? [] : [...(plan.listeners ?? []), ...passed];
    const invocations = targets.flatMap((target) => this.invocations(scene, target, plan));
    const reply = this.reply(scene, plan);
    const call: Call = { signature: 0, args, invocations, reply };
    if (this.signature.async) {
      return { ...call, pace: plan.outcome === "cancelled" ? "never" : cycled(this.paces, this.calls++) };
    }
    if (plan.outcome !== "abandoned" || reply.kind !== "return" || reply.value?.kind !== "list") return call;
    const { length } = reply.value.items;
    return { ...call, take: cycled([length >> 1, 0, Math.max(0, length - 1), length], this.abandoned++) };
  }

  private reply(scene: Scene, { outcome, small = false }: CallPlan): Reply {
    const { exchange, signature } = this;
    if (outcome === "panic") return { kind: "panic", message: exchange.message(scene, small) };
    if (outcome === "failure") return exchange.failure(scene, small);
    if (signature.owner?.role === "constructor") {
      return { kind: "return", value: scene.freshObject(signature.owner.object) };
    }
    // What may never be delivered must not use up edges.
    if (outcome !== "abandoned") return exchange.success(scene, small || outcome === "cancelled");
    const items = times(4, () => exchange.success(scene, true)).flatMap((each) =>
      each.kind === "return" && each.value?.kind === "list" ? each.value.items : [],
    );
    return { kind: "return", value: { kind: "list", items } };
  }

  private methodsOf(name: string): readonly Method[] {
    const { sources, api } = this;
    const methods =
      this.methods.get(name) ??
      declared(api.callbacks, name).methods.map((method, index) => {
        const exchange = new Exchange(sources, api, method, method.params, "from-rust", this.has("callback-failures"));
        return { index, exchange, invoked: 0 };
      });
    this.methods.set(name, methods);
    return methods;
  }

  private invocations(scene: Scene, { serial, name }: Handle, plan: CallPlan): Invocation[] {
    const { dice } = this.sources;
    const small = plan.small === true;
    const due = dice
      .shuffled(this.methodsOf(name))
      .sort((a, b) => a.invoked - b.invoked)
      .slice(0, mostInvocations);
    const again = due.length > 0 && dice.percent(20) ? [dice.pick(due)] : [];
    return [...due, ...again].map((method, at) => {
      const { exchange } = method;
      const args = exchange.args(scene, small);
      const reenter =
        plan.callbacks === "reenter" && at === 0 && this.call(scene, { small: true, callbacks: "unused" });
      const fails = method.invoked++ % 4 === 2 && exchange.failureCount > 0;
      return {
        callback: serial,
        method: method.index,
        args,
        reply: fails ? exchange.failure(scene, small) : exchange.success(scene, small),
        ...(plan.callbacks === "other-thread" && { otherThread: true }),
        ...(reenter && { reenter }),
      };
    });
  }
}
