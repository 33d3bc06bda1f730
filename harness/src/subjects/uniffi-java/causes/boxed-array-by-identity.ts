import { type Type, partsOf } from "../../../model/type.js";
import { type Cause, types } from "../../cause-kit.js";
import { isArrayItem } from "../arrays.js";

function holdsArray(type: Type): boolean {
  return type.kind === "bytes" || (type.kind === "list" && isArrayItem(type.item)) || partsOf(type).some(holdsArray);
}

const trigger = types(({ type: { boxed, ...held }, slots }) =>
  boxed && holdsArray(held) && slots.some((slot) => slot.endsWith("field")) ? held : undefined,
);

export const boxedArrayByIdentity: Cause = {
  id: "boxed-array-by-identity",
  title: "Two equal values with boxed bytes, or a boxed list of numbers, are not equal",
  severity: "wrong-value",
  explanation:
    "Java compares arrays by identity, so `equals` compares a field with one in it by its items. The search for such " +
    "fields does not look into a `Box`.",
  avoid: "Leave the `Box` out.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger },
  witnesses: { java: ["2d32699b"] },
};
