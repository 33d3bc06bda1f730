import type { Interface, Signature } from "../../model/interface.js";
import { sliceFor } from "../../model/reach.js";
import { customsOf } from "../../model/rewrite.js";

/** The crate that holds the types of the functions in a `dependent` module. */
export const secondCrate = { package: "probe-types", name: "probe_types", folder: "types" } as const;

const partWith = (api: Interface, test: (signature: Signature) => boolean): Interface =>
  sliceFor(api, api.signatures.filter(test));

/** What stands in the UDL file. */
export function udlPart(api: Interface): Interface {
  return partWith(api, ({ udl }) => udl === true);
}

export function typeNames(api: Interface): Set<string> {
  const all = [...customsOf(api), ...api.records, ...api.enums, ...api.errors, ...api.objects, ...api.callbacks];
  return new Set(all.map(({ name }) => name));
}

/** The types that stand in the second crate. */
export function foreignTypes(api: Interface): Set<string> {
  return typeNames(partWith(api, ({ module }) => module === "dependent"));
}
