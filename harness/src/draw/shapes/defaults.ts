import type { Capabilities, TypeClass } from "../../model/capabilities.js";
import { type ScalarKind, type Type, integerKinds, isIntegerKind, scalarKinds } from "../../model/type.js";
import { type Value, floatNumber, floatValue } from "../../model/value.js";
import type { Dice } from "../dice.js";
import { leafEdges } from "../edges.js";
import { classesAt } from "./places.js";

const withLiterals: readonly TypeClass[] = [...integerKinds, "f32", "f64", "bool", "string", "optional", "list"];

export function defaultableClasses(capabilities: Capabilities): TypeClass[] {
  return classesAt(capabilities, { slot: "param" }).filter((each) => withLiterals.includes(each));
}

export function constantKinds(capabilities: Capabilities): ScalarKind[] {
  return scalarKinds.filter((each) => classesAt(capabilities, { slot: "param" }).includes(each));
}

/** Any edge for which Rust has a literal. */
export function drawConstant(dice: Dice, kind: ScalarKind): Value {
  return dice.pick(
    leafEdges(kind).filter((edge) => edge.kind !== "float" || Number.isFinite(floatNumber(edge.width, edge.bits))),
  );
}

/** A default for a type of one of `defaultableClasses`. */
export function drawDefault(dice: Dice, { kind }: Type): Value {
  if (isIntegerKind(kind) || kind === "bool") return dice.pick(leafEdges(kind));
  if (kind === "f32" || kind === "f64") return floatValue(kind, dice.pick([0, 1, 1.5, -2.25, 1024]));
  if (kind === "string") return { kind, value: dice.pick(["", "a", "two words", "Text 42"]) };
  return kind === "optional" ? { kind: "none" } : { kind: "list", items: [] };
}
