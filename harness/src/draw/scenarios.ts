import type { Capabilities } from "../model/capabilities.js";
import type { Interface, Signature } from "../model/interface.js";
import { placedTypes, sliceFor } from "../model/reach.js";
import { type Scenario, type Step, mapCalls } from "../model/scenario.js";
import { present } from "../support/errors.js";
import { CallDrawer, type CallPlan } from "./calls/calls.js";
import { callStep, flightSteps, listenerSteps, sequenceSteps } from "./calls/steps.js";
import { type Dice, roll, times } from "./dice.js";
import { Scene } from "./values/scene.js";
import { Sources } from "./values/sources.js";

/** The kinds of scenario come round again after this many. */
const round = 32;

/** Gives each kind of scenario that a signature can have its turns in a round, so that none depends on luck. */
class ScenarioDrawer {
  private readonly sources: Sources;
  private readonly calls: CallDrawer;
  private readonly hasObjects: boolean;
  private readonly hasCallbacks: boolean;
  private readonly failuresPerScenario: number;

  constructor(
    private readonly dice: Dice,
    api: Interface,
    private readonly signature: Signature,
    capabilities: Capabilities,
    private readonly count: number,
    private readonly small: boolean,
  ) {
    this.sources = new Sources(dice, api);
    this.calls = new CallDrawer(this.sources, api, signature, capabilities);
    const placed = placedTypes(api, [signature]);
    this.hasObjects = placed.some(({ type }) => type.kind === "object");
    this.hasCallbacks = placed.some(({ type }) => type.kind === "callback");
    // Failures get few scenarios, so each holds several where there are many codes, or payloads with edges to meet.
    const carriesValues = signature.throws?.kind === "any" || placed.some(({ slot }) => slot === "error-field");
    const turns = Math.max(1, Math.floor(count / 4) - 2);
    this.failuresPerScenario = Math.max(carriesValues ? 3 : 1, Math.ceil(this.calls.exchange.failureCount / turns));
  }

  scenario(index: number): Scenario {
    const sequence = this.hasObjects && index % 4 === 1;
    const scene = new Scene(this.dice, this.calls.has("shared-objects"), sequence ? 65 : 20);
    this.sources.huge.nextScenario(this.count >= 8 && index >= this.count - Math.min(5, this.count / 8));
    const steps = this.steps(scene, index, sequence);
    const holds = this.hasObjects || this.hasCallbacks || this.signature.returns?.kind === "iterator";
    return { steps, ending: holds && index % 3 === 2 ? "forget" : "release" };
  }

  private steps(scene: Scene, index: number, sequence: boolean): Step[] {
    const { calls, signature } = this;
    const turn = index % round;
    const one = (plan: CallPlan): Step[] => [callStep(calls.call(scene, { ...plan, small: this.small }))];
    if (turn === 11 && calls.has(signature.throws ? "panics" : "unchecked-panics")) return one({ outcome: "panic" });
    if (turn % 4 === 3 && calls.exchange.failureCount > 0) {
      return times(index === 3 ? 1 : this.failuresPerScenario, () => one({ outcome: "failure" })).flat();
    }
    const listens = this.hasCallbacks && calls.has("listeners");
    if (listens && turn % 16 === 5) return listenerSteps(calls, scene, index === 5);
    if (sequence) return sequenceSteps(this.dice, calls, scene, index === 9 || (index === 25 && !listens));
    if (signature.async) {
      const cancels = signature.cancellable && calls.has("cancellation");
      if (cancels && turn % 16 === 2) return one({ outcome: "cancelled", callbacks: "unused" });
      if (!this.hasCallbacks && turn % 16 === 6) return flightSteps(calls, scene, turn === 6 ? 4 : 24);
    } else if (signature.returns?.kind === "iterator" && turn % 8 === 6) {
      return one({ outcome: "abandoned" });
    } else if (this.hasCallbacks) {
      if (turn % 8 === 4 && calls.has("callback-threads")) return one({ callbacks: "other-thread" });
      if (turn % 8 === 2 && calls.has("callback-reentry")) return one({ callbacks: "reenter" });
    }
    return one(turn === 8 ? { callbacks: "unused" } : {});
  }
}

/** With `small`, values are short and ordinary: for trials that are about something else. */
export function scenariosFor(
  dice: Dice,
  api: Interface,
  capabilities: Capabilities,
  count: number,
  small = false,
): Scenario[] {
  const signature = present(api.signatures[0], "the signature to draw scenarios for");
  const drawer = new ScenarioDrawer(dice, api, signature, capabilities, count, small);
  return times(count, (index) => drawer.scenario(index));
}

/** Small scenarios for every signature of an interface. `countOf` is told the signature's place. */
export function smallScenarios(
  dice: Dice,
  api: Interface,
  capabilities: Capabilities,
  countOf: (place: number) => number,
): Scenario[] {
  return api.signatures.flatMap((signature, place) =>
    scenariosFor(dice, sliceFor(api, [signature]), capabilities, countOf(place), true).map((scenario) =>
      mapCalls(scenario, (call) => ({ ...call, signature: place })),
    ),
  );
}

export interface ScenarioOptions {
  readonly api: Interface;
  readonly capabilities: Capabilities;
  readonly seed: number;
  readonly values: number;
}

/** `values` scenarios for the first signature of any valid interface. */
export function drawScenarios({ api, capabilities, seed, values }: ScenarioOptions): Scenario[] {
  const key = [seed, "scenarios", api.signatures[0]?.name ?? ""];
  return roll(key, (dice) => scenariosFor(dice, api, capabilities, values));
}
