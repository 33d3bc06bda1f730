import { type Param, emptyInterface } from "./interface.js";
import type { Trial } from "./trial.js";
import type { Value } from "./value.js";

function control(params: readonly Param[]): Trial {
  const args = params.map((): Value => ({ kind: "integer", value: 0n }));
  const call = { signature: 0, args, invocations: [], reply: { kind: "return" } } as const;
  return {
    api: { ...emptyInterface, signatures: [{ name: "fn0", params }] },
    scenarios: [{ steps: [{ kind: "call", call }], ending: "release" }],
    input: "rust",
  };
}

/** The least that a lane must be able to do. */
export const controlTrial = control([]);

/** The second serves where the first has a finding. */
export const controlTrials = [controlTrial, control([{ name: "p0", type: { kind: "i32" } }])] as const;
