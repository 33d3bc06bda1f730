import { snakeCase } from "change-case";
import type { Interface, Signature } from "./interface.js";

export interface Probes {
  /** `(serial: u32) -> Object` */
  readonly make: Signature;
  /** `(object: &Object) -> u32` */
  readonly serial: Signature;
}

/** Two free functions through which a consumer makes an object, and learns which one it holds. */
export function probesOf(object: string): Probes {
  const type = { kind: "object", name: object } as const;
  const u32 = { kind: "u32" } as const;
  const suffix = snakeCase(object);
  return {
    make: { name: `bindcheck_make_${suffix}`, params: [{ name: "p0", type: u32 }], returns: type, probe: "make" },
    serial: {
      name: `bindcheck_serial_${suffix}`,
      params: [{ name: "p0", type, borrowed: true }],
      returns: u32,
      probe: "serial",
    },
  };
}

/** With probes, any signature can be called alone, whatever objects it takes. */
export function withProbes(api: Interface): Interface {
  const probes = api.objects.flatMap(({ name }) => [probesOf(name).make, probesOf(name).serial]);
  return { ...api, signatures: [...api.signatures, ...probes] };
}
