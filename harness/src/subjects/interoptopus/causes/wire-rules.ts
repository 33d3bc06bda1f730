import { type Interface, declared } from "../../../model/interface.js";
import { type Type, isScalar } from "../../../model/type.js";
import type { Place } from "../../cause-kit.js";
import { isRaw } from "../v016/crossing.js";

export function isInWire({ api, callable, type, slots, holders: [whole = type] }: Place): boolean {
  const { throws } = callable;
  return !isRaw(
    api,
    slots[0] === "error-field" && throws?.kind === "domain" ? { kind: "enum", name: throws.name } : whole,
  );
}

/** As the backend's `contains_wireonly`, which does not look into an enum. */
export function looksWireOnly(api: Interface, type: Type): boolean {
  if (type.kind !== "record") return type.kind !== "enum" && !isScalar(type);
  return declared(api.records, type.name).fields.some((field) => looksWireOnly(api, field.type));
}

export function isWireOnlyEnum({ api, type }: Place): boolean {
  return type.kind === "enum" && !isRaw(api, type);
}
