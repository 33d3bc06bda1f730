import type { Interface } from "./interface.js";
import { writtenTypes } from "./reach.js";
import { rewriteTypes } from "./rewrite.js";
import type { Scenario } from "./scenario.js";
import { type Type, isArray, mapType } from "./type.js";
import { mapTypedValues } from "./typed-values.js";

function itemOf(type: Type): string | undefined {
  return type.kind === "list" && !isArray(type) && type.item.kind === "u8" ? type.item.custom : undefined;
}

/**
 * For a dialect's `complete`, where the generator knows a custom type only by what it crosses as. A list of a custom
 * `u8` is then a list of `u8`, and so `bytes` in every language.
 */
export function withCustomBytes(api: Interface): Interface {
  return rewriteTypes(api, (outer) =>
    mapType(outer, (type) => {
      const [customItem, { custom }] = [itemOf(type), type];
      return customItem === undefined ? type : { kind: "bytes", customItem, ...(custom !== undefined && { custom }) };
    }),
  );
}

/** The custom types whose lists are `bytes`. */
export function customByteNames(api: Interface): Set<string> {
  const names = new Set<string>();
  for (const outer of writtenTypes(api)) {
    mapType(outer, (type) => {
      if (type.customItem !== undefined) names.add(type.customItem);
      return type;
    });
  }
  return names;
}

const asLists = new WeakMap<Interface, Interface | undefined>();

/** The interface with its lists again, by which a trial's values are typed. Nothing if it never had any. */
function listsOf(api: Interface): Interface | undefined {
  if (!asLists.has(api)) {
    const list = ({ customItem: custom, ...type }: Type): Type =>
      custom === undefined ? type : { kind: "list", item: { kind: "u8", custom } };
    asLists.set(api, customByteNames(api).size > 0 ? rewriteTypes(api, (type) => mapType(type, list)) : undefined);
  }
  return asLists.get(api);
}

/** A trial's scenario, with the values that `api` has for them if it comes from `withCustomBytes`. */
export function withByteValues(api: Interface, scenario: Scenario): Scenario {
  const lists = listsOf(api);
  if (lists === undefined) return scenario;
  return mapTypedValues(lists, scenario, (type, value) =>
    itemOf(type) !== undefined && value.kind === "list"
      ? {
          kind: "bytes",
          value: Uint8Array.from(value.items, (item) => (item.kind === "integer" ? Number(item.value) : 0)),
        }
      : value,
  ).scenario;
}
