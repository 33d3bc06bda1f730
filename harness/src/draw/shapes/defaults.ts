import type { Capabilities, TypeClass } from "../../model/capabilities.js";
import { type Type, integerKinds, isIntegerKind } from "../../model/type.js";
import { type Value, floatValue } from "../../model/value.js";
import type { Dice } from "../dice.js";
import { leafEdges } from "../edges.js";
import { classesAt } from "./places.js";

const withLiterals: readonly TypeClass[] = [...integerKinds, "f32", "f64", "bool", "string", "optional", "list"];

export function defaultableClasses(capabilities: Capabilities): TypeClass[] {
  return classesAt(capabilities, { slot: "param" }).filter((each) => withLiterals.includes(each));
}

/** A default for a type of one of `defaultableClasses`. */
export function drawDefault(dice: Dice, { kind }: Type): Value {
  if (isIntegerKind(kind) || kind === "bool") return dice.pick(leafEdges(kind));
  if (kind === "f32" || kind === "f64") return floatValue(kind, dice.pick([0, 1, 1.5, -2.25, 1024]));
  if (kind === "string") return { kind, value: dice.pick(["", "a", "two words", "Text 42"]) };
  return kind === "optional" ? { kind: "none" } : { kind: "list", items: [] };
}
