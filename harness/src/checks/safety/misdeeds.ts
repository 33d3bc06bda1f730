import type { Auditing } from "../../languages/auditing.js";
import type { MisuseKind } from "../../model/audit-patterns.js";
import { serialsIn } from "../../model/features.js";
import type { Interface, Signature } from "../../model/interface.js";
import { placedTypes } from "../../model/reach.js";
import { type Call, type Scenario, type Step, callsOf, replyValues } from "../../model/scenario.js";
import { valueSize } from "../../model/size.js";
import type { Rewrite } from "../../protocol/script.js";
import { present } from "../../support/errors.js";
import { spoiled } from "./spoiled.js";

/** One act of misuse. It is derived from a drawn scenario, and so shrinks with it. */
export interface Misdeed {
  readonly kind: MisuseKind;
  readonly scenario: Scenario;
  /** Puts in the lines for which a scenario has no step. */
  readonly rewrite?: Rewrite;
  /** What the consumer does, as a sentence. */
  readonly deed: string;
  /** The objects that Rust is using while the queued lines run, or that threads race for. */
  readonly inUse?: readonly number[];
}

type Draft = Omit<Misdeed, "kind">;

interface Source {
  readonly api: Interface;
  readonly signature: Signature;
  readonly drawn: Call;
  /** The drawn call, with no invocations, and ready at once. */
  readonly call: Call;
  /** The first and the last object among its arguments. */
  readonly objects: readonly number[];
  readonly auditing: Auditing;
}

/** Some calls are repeated hundreds of times. */
const largestArguments = 2000;

function scenarioOf(...steps: (Call | Step)[]): Scenario {
  return { steps: steps.map((step) => ("kind" in step ? step : { kind: "call", call: step })), ending: "release" };
}

function replacing(operation: RegExp, by: string): Rewrite {
  return (line) => [line.replace(operation, by)];
}

function passesCallback({ args }: Call): boolean {
  return serialsIn(args, "callback").length > 0;
}

/** `release` stands in for `close`, which keeps the wrapper. */
function closing({ call, objects }: Source, deed: string, then: (close: Step) => Call | Step): Draft[] {
  return (passesCallback(call) ? [] : objects).map((serial) => {
    const close: Step = { kind: "release", serial };
    return { scenario: scenarioOf(call, close, then(close)), rewrite: replacing(/^release /, "close "), deed };
  });
}

/** The call with one invocation, in which the consumer closes these objects and collects. */
function inCallback({ drawn, call, signature, objects }: Source, closed: readonly number[], deed: string): Draft[] {
  const own = serialsIn(call.args, "callback");
  const found = drawn.invocations.find(({ callback, reply }) => {
    const values = replyValues(reply);
    // Bindings may run a method with no result later, when an async call is already over in Rust.
    const isAwaited = !signature.async || values.length > 0;
    return own.includes(callback) && reply.kind === "return" && isAwaited && serialsIn(values, "object").length === 0;
  });
  if (found === undefined) return [];
  const { reenter, ...invocation } = found;
  // No object has the serial 0. That line's step shows in the trace that the collection is over.
  const rewrite: Rewrite = (line, handles) =>
    line.startsWith("reply ")
      ? [...closed.map((serial) => `nested-close ${handles.object(serial)}`), "nested-collect", "nested-close 0", line]
      : [line];
  return [{ scenario: scenarioOf({ ...call, invocations: [invocation] }), rewrite, deed, inUse: objects }];
}

function racing({ api, signature, call, objects }: Source): Draft[] {
  // The library has a plan for one call, and answers the others with zeros. Those must make no objects.
  const makesObjects = placedTypes(api, [signature]).some(
    ({ type, direction }) => type.kind === "object" && direction === "from-rust",
  );
  if (signature.async || makesObjects || passesCallback(call)) return [];
  return objects.map((serial) => ({
    scenario: scenarioOf(call),
    rewrite: (line, handles) =>
      line.startsWith("call ") ? [line, `race ${handles.object(serial)} ${line.slice("call ".length)}`] : [line],
    deed: "Three threads use one object in a loop, and a fourth closes it.",
    inUse: [serial],
  }));
}

function outliving({ signature, call, objects }: Source): Draft[] {
  if (signature.returns?.kind !== "iterator" || signature.async || objects.length === 0) return [];
  const { take, ...exhausting } = call;
  const rewrite: Rewrite = (line, handles) =>
    line.startsWith("call ")
      ? [...objects.map((serial) => `nested-close ${handles.object(serial)}`), "nested-collect", line]
      : [line];
  return [{ scenario: scenarioOf(exhausting), rewrite, deed: "It closes an object, and then reads its iterator." }];
}

/** Only a call that was drawn to be cancelled is known to be cancellable on this lane. */
function aborting({ drawn, call, auditing }: Source): Draft[] {
  const paces = ["ready", "yield", ...(auditing.threadless ? [] : (["thread", "thread"] as const))] as const;
  return (drawn.pace === "never" ? paces : []).map((pace) => ({
    scenario: scenarioOf({ ...call, pace }),
    rewrite: replacing(/^join$/, "abort"),
    deed: "It cancels a call just as the call completes.",
  }));
}

/** The collection gives the call time to reach Rust. */
function exiting({ signature, call }: Source): Draft[] {
  const scenario: Scenario = { ...scenarioOf({ ...call, pace: "never" }), ending: "forget" };
  const deed = "It exits while an async call is still waiting.";
  return signature.async ? [{ scenario, rewrite: replacing(/^cancel$/, "collect"), deed }] : [];
}

function draftsOf(kind: MisuseKind, source: Source): Draft[] {
  const { api, call, objects, auditing } = source;
  switch (kind) {
    case "use after close":
      return closing(source, "It closes an object, and then passes it to a call.", () => call);
    case "closing twice":
      return closing(source, "It closes an object several times.", (close) => close);
    case "closing from a callback":
      return objects.length > 0 ? inCallback(source, objects, "A callback closes an object that its call uses.") : [];
    case "collection during a call":
      return inCallback(source, [], "A callback forgets every object, and forces a collection.");
    case "several threads":
      return racing(source);
    case "iterator outlives owner":
      return outliving(source);
    case "cancel races completion":
      return aborting(source);
    case "integer out of range":
    case "enum out of range":
    case "ill-formed string":
      return spoiled(kind, api, call, auditing).map(({ args, deed }) => ({
        scenario: scenarioOf({ ...call, args }),
        deed,
      }));
    case "exit with calls in flight":
      return exiting(source);
  }
}

/** The misuse of one kind that can be made of a scenario's calls. */
export function misdeedsOf(kind: MisuseKind, api: Interface, scenario: Scenario, auditing: Auditing): Misdeed[] {
  return callsOf(scenario).flatMap((drawn) => {
    const size = [...drawn.args, ...replyValues(drawn.reply)].reduce((sum, value) => sum + valueSize(value), 0);
    if (drawn.reply.kind === "panic" || size > largestArguments) return [];
    const { pace, ...ready } = drawn;
    const serials = serialsIn(drawn.args, "object");
    const source: Source = {
      ...{ api, drawn, auditing },
      signature: present(api.signatures[drawn.signature], "a called signature"),
      call: { ...ready, invocations: [] },
      objects: [...new Set([...serials.slice(0, 1), ...serials.slice(-1)])],
    };
    return draftsOf(kind, source).map((draft) => ({ kind, ...draft }));
  });
}
