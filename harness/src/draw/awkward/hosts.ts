import type { Capabilities, Feature, Slot, TypeClass } from "../../model/capabilities.js";
import type { Awkward } from "../../model/trial.js";
import type { Dice } from "../dice.js";
import { defaultableClasses } from "../shapes/defaults.js";
import { classesAt } from "../shapes/places.js";
import { type Outline, type Wish, carrying, wishFor } from "../shapes/wish.js";

export type Position = Awkward["position"];

/** Small types of the kinds for which a wrapper needs locals, as far as the slot holds them. A string comes first. */
function smallWishes({ holds, usesRegisters }: Capabilities, slot: Slot): Wish[] {
  const held = (where: Slot, classes: readonly TypeClass[]): Wish[] =>
    classes.filter((each) => holds[where]?.includes(each)).map((each) => wishFor(each));
  const round = (outer: TypeClass, inner: Slot, count: number): Wish[] => {
    // A plain C ABI hands a list over as it lies in memory, so a wrapper has the same locals for the plainest item.
    const parts = held(inner, usesRegisters && outer === "list" ? ["i32"] : ["string", "i32", "bool"]).slice(0, count);
    return holds[slot]?.includes(outer) && parts.length > 0 ? [wishFor(outer, inner, ...parts)] : [];
  };
  return [...held(slot, ["string", "i32"]), ...round("record", "field", 2), ...round("list", "list", 1)];
}

function leavesAt(capabilities: Capabilities, slot: Slot): Wish[] {
  return smallWishes(capabilities, slot).filter(({ parts }) => !parts);
}

function mixed(dice: Dice, capabilities: Capabilities, slot: Slot): Wish[] {
  const wishes = smallWishes(capabilities, slot);
  return [...wishes.slice(0, 1), ...dice.shuffled(wishes)].slice(0, Math.min(4, capabilities.maxParams));
}

/** A function of strings, lists and records, in which a shadowed local or built-in changes what is seen. */
export function ordinaryOutline(dice: Dice, capabilities: Capabilities, feature?: Feature): Outline {
  const results = smallWishes(capabilities, "result");
  return {
    bare: true,
    params: mixed(dice, capabilities, "param"),
    ...(results.length > 0 && { returns: dice.pick(results) }),
    ...(feature && capabilities.features.includes(feature) && { feature }),
  };
}

export type HostKind =
  "throwing" | "async" | "method" | "record" | "enum" | "data-enum" | "payload" | "object" | "callback";

/** The outline of a signature that has such a declaration, if the capabilities have one. */
export function hostOf(dice: Dice, capabilities: Capabilities, kind: HostKind): Outline | undefined {
  const has = (feature: Feature): boolean => capabilities.features.includes(feature);
  const ordinary = (feature?: Feature): Outline => ordinaryOutline(dice, capabilities, feature);
  const carried = (wish: Wish): Outline | undefined => {
    const outline = carrying(capabilities, wish);
    return outline && { ...outline, bare: true };
  };
  const filled = (outer: TypeClass, slot: Slot): Outline | undefined => {
    const leaves = leavesAt(capabilities, slot);
    return leaves.length > 0 ? carried(wishFor(outer, slot, ...leaves)) : undefined;
  };
  switch (kind) {
    case "throwing":
      return ordinary("errors");
    case "async":
      return has("async") ? ordinary("async") : undefined;
    case "method":
      return has("methods") && classesAt(capabilities, { slot: "param" }).includes("object")
        ? ordinary("methods")
        : undefined;
    case "record":
      return filled("record", "field");
    case "data-enum":
      return filled("data-enum", "variant-field");
    case "enum":
    case "object":
      return carried(wishFor(kind));
    case "payload":
      return has("errors") ? { ...ordinary(), payload: leavesAt(capabilities, "error-field").slice(0, 1) } : undefined;
    case "callback":
      return carried({
        class: "callback",
        parts: {
          "callback-param": mixed(dice, capabilities, "callback-param"),
          "callback-result": dice.shuffled(smallWishes(capabilities, "callback-result")).slice(0, 1),
        },
      });
  }
}

/** The outlines of signatures that have the position `count` times over. None if the capabilities lack it. */
export function hostsOf(dice: Dice, capabilities: Capabilities, position: Position, count: number): Outline[] {
  const has = (feature: Feature): boolean => capabilities.features.includes(feature);
  const ordinary = (feature?: Feature): Outline => ordinaryOutline(dice, capabilities, feature);
  const using = (feature: Feature): Outline[] => (has(feature) ? [ordinary(feature)] : []);
  const hosts = (...kinds: HostKind[]): Outline[] => kinds.flatMap((kind) => hostOf(dice, capabilities, kind) ?? []);
  const filled = (kind: HostKind, slot: Slot): Outline[] =>
    leavesAt(capabilities, slot).length >= count ? hosts(kind) : [];
  const [records, dataEnums] = [filled("record", "field"), filled("data-enum", "variant-field")];
  const [enums, errors, callbacks] = [hosts("enum"), hosts("payload"), hosts("callback")];
  switch (position) {
    case "function":
      return [ordinary()];
    case "parameter":
      return [ordinary(), ordinary(), ...using("errors"), ...using("async")].filter(
        ({ params = [] }) => params.length >= count,
      );
    case "field":
      if (count > 1) return records;
      return [...records, ...records, ...dataEnums, ...errors.filter(({ payload }) => payload?.length)];
    case "type":
      if (count > 1) return records.flatMap((outline) => (has("errors") ? [{ ...outline, payload: [] }] : []));
      return [...records, ...records, ...enums, ...dataEnums, ...errors, ...hosts("object"), ...callbacks];
    case "variant":
      return [...enums, ...dataEnums];
    case "error-code":
    case "message":
      return errors;
    case "method":
      return [...hosts("method", "method"), ...using("statics")];
    case "callback-method":
      return callbacks;
    case "callback-parameter":
      return mixed(dice, capabilities, "callback-param").length >= count ? callbacks : [];
    case "doc":
      return has("docs")
        ? [ordinary(), ...records, ...enums, ...errors].map((outline) => ({ ...outline, feature: "docs" }))
        : [];
    case "deprecation":
      return using("deprecation");
    case "default":
      return has("defaults") && defaultableClasses(capabilities).includes("string") ? [{ bare: true }] : [];
  }
}
