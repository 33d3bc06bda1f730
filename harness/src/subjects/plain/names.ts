import { flatName } from "../../languages/c/calls.js";
import { type Plan, constantParams, declaredIn } from "../../languages/plan.js";
import { type Interface, type Signature, keyOf } from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { append } from "../../support/append.js";
import { present } from "../../support/errors.js";

/** C has one namespace, which the library shares with the C library. No generator could mend a symbol named `free`. */
export const prefix = "probe_";

/** A probe as a member of its object, since bindings may have no other way to return one. */
export function asMember(signature: Signature): Signature {
  const { probe, returns, params } = signature;
  const type = probe === "make" ? returns : params[0]?.type;
  if (probe === undefined || type?.kind !== "object") return signature;
  if (probe === "make") return { ...signature, owner: { object: type.name, role: "constructor" } };
  return { ...signature, params: [], owner: { object: type.name, role: "method" } };
}

const members = new WeakMap<Interface, Map<string | undefined, Signature[]>>();

export function membersOf(api: Interface, object: string): Signature[] {
  if (!members.has(api)) {
    const byOwner = new Map<string | undefined, Signature[]>();
    for (const member of api.signatures.map(asMember)) append(byOwner, member.owner?.object, member);
    members.set(api, byOwner);
  }
  return members.get(api)?.get(object) ?? [];
}

export function freeFunctions(api: Interface): Signature[] {
  return api.signatures.map(asMember).filter(({ owner }) => owner === undefined);
}

export function memberProbes(object: string): { readonly make: Signature; readonly serial: Signature } {
  const { make, serial } = probesOf(object);
  return { make: asMember(make), serial: asMember(serial) };
}

export function symbolOf(signature: Signature): string {
  return prefix + flatName(signature);
}

export function constantName(signature: Signature, place: number): string {
  return `${symbolOf(signature).toUpperCase()}_${place}`;
}

/** The constants that follow the arguments from the script. */
export function constantsOf({ whole }: Pick<Plan, "whole">, signature: Signature): string[] {
  const declared = present(declaredIn(whole, signature), `the signature ${keyOf(signature)}`);
  return constantParams(whole, declared).map(({ place }) => constantName(signature, place));
}
