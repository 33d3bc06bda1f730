import { isInvokedInLaps } from "../../languages/timing.js";
import { type Interface, type Signature, declared, inputsOf } from "../../model/interface.js";
import { placedTypes } from "../../model/reach.js";
import type { Scenario } from "../../model/scenario.js";
import type { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { present } from "../../support/errors.js";
import { type Container, PlainValues } from "./values.js";

/** One input of a signature, or its result, that holds a container. */
export interface Axis {
  readonly place: number | "result";
  readonly kind: Container;
}

/** A call to time: a signature of an interface, with one container grown to a size. */
export interface Workload {
  readonly signature: number;
  readonly axis?: Axis;
  readonly size?: number;
}

function signatureAt(api: Interface, place: number): Signature {
  return present(api.signatures[place], "a timed signature");
}

export function axesOf(api: Interface, signature: Signature): Axis[] {
  const axis = (type: Type | undefined, place: Axis["place"]): Axis[] => {
    const values = new PlainValues(api);
    if (type) values.of(type, 1);
    return values.grown ? [{ place, kind: values.grown }] : [];
  };
  const inputs = inputsOf(signature).flatMap((input, place) => (input.default ? [] : axis(input.type, place)));
  return [...inputs, ...axis(signature.returns, "result")];
}

export function scenarioOf(api: Interface, workload: Workload): Scenario {
  const signature = signatureAt(api, workload.signature);
  const values = new PlainValues(api);
  const valueAt = (type: Type, place: Axis["place"]): Value =>
    present(values.of(type, place === workload.axis?.place ? workload.size : undefined), "a finite value");
  const args = inputsOf(signature).map((input, place) => input.default ?? valueAt(input.type, place));
  const reply = { kind: "return", ...(signature.returns && { value: valueAt(signature.returns, "result") }) } as const;
  const call = { signature: workload.signature, args, invocations: [], reply };
  return { steps: [{ kind: "call", call }], ending: "release" };
}

/** The callback that each timed call invokes: its place among the inputs, and that of its method. */
export function invocationOf(api: Interface, workload: Workload): [input: number, method: number] | undefined {
  for (const [input, { type }] of inputsOf(signatureAt(api, workload.signature)).entries()) {
    if (type.kind !== "callback") continue;
    // The library would have to make an object for each invocation, and its block would be counted.
    const method = declared(api.callbacks, type.name).methods.findIndex(
      (each) => isInvokedInLaps(each) && !placedTypes(api, [each]).some((placed) => placed.type.kind === "object"),
    );
    if (method >= 0) return [input, method];
  }
  return undefined;
}
