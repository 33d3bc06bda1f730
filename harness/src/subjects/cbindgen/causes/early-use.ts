import type { Trigger } from "../../../model/cause.js";
import { type Callable, type Interface, declared } from "../../../model/interface.js";
import { type Type, isArray, isNamed, partsOf, reprOf, typeText } from "../../../model/type.js";
import { types } from "../../cause-kit.js";
import { freeFunctions, membersOf } from "../../plain/names.js";

const pointerTo = (inner: Type): Type => ({ kind: "optional", inner });

/** The types that a type's definition names, if the header has one for it. An alias needs no more than a pointer does. */
function membersOfType(api: Interface, type: Type): Type[] | undefined {
  if (type.custom !== undefined) return [pointerTo(reprOf(type))];
  if (type.kind === "list") return isArray(type) ? undefined : [pointerTo(type.item)];
  if (type.kind !== "record" && type.kind !== "enum") return undefined;
  const bodies = type.kind === "record" ? [declared(api.records, type.name)] : declared(api.enums, type.name).variants;
  return bodies.flatMap(({ fields }) => fields.map((field) => field.type));
}

function typesOf({ returns, params }: Callable): Type[] {
  return [...(returns ? [returns] : []), ...params.map(({ type }) => type)];
}

/**
 * Whether the header uses a type too early. cbindgen searches depth first from each function's result and parameters,
 * and writes a definition as it leaves it, so a cycle is cut wherever the search happened to enter it.
 */
function usesEarly(api: Interface, language: string): boolean {
  const entered = new Set<string>();
  const written = new Set<string>();
  const canUse = (type: Type, isWhole: boolean): boolean => {
    const isWritten = written.has(typeText(type));
    if (type.custom !== undefined) return isWritten && (!isWhole || canUse(reprOf(type), true));
    if (type.kind === "optional") return canUse(type.inner, false);
    if (isArray(type)) return canUse(type.item, true);
    // In C, `struct Name *` declares the struct.
    return isWritten || membersOfType(api, type) === undefined || (isNamed(type) && !isWhole && language !== "cpp");
  };
  const fails = (type: Type): boolean => {
    if (type.kind === "callback") return declared(api.callbacks, type.name).methods.flatMap(typesOf).some(fails);
    const members = membersOfType(api, type);
    if (members === undefined) return partsOf(type).some(fails);
    if (entered.size === entered.add(typeText(type)).size) return false;
    if (members.some(fails) || !members.every((member) => canUse(member, true))) return true;
    written.add(typeText(type));
    return false;
  };
  const functions = [...api.objects.flatMap(({ name }) => membersOf(api, name)), ...freeFunctions(api)];
  return functions.flatMap(typesOf).some(fails);
}

const recursion = types(({ type, holders }) =>
  isNamed(type) && holders.some((holder) => isNamed(holder) && holder.name === type.name) ? { kind: "i32" } : undefined,
);

/** A recursive type whose definitions come in an order that does not compile. */
export const earlyUse: Trigger = {
  isIn: ({ api }, language) => usesEarly(api, language),
  takenOut: (trial, language) => recursion.takenOut(trial, language),
};
