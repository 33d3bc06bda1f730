import { type Type, isScalar, partsOf } from "../../../model/type.js";
import { type Cause, type Place, types } from "../../cause-kit.js";

/** Whether the generator trusts Java's own `equals` with it. A list of scalars is an array. */
function hasEquals(type: Type): boolean {
  const isArray = type.kind === "list" && isScalar(type.item);
  return type.kind !== "bytes" && type.kind !== "optional" && !isArray && partsOf(type).every(hasEquals);
}

function instead({ type, slots }: Place): Type | undefined {
  const isAtFault = type.kind === "map" && slots.some((slot) => slot.endsWith("field")) && !hasEquals(type);
  return isAtFault ? { ...type, value: { kind: "i32" } } : undefined;
}

export const javaMapField: Cause = {
  id: "java-map-field",
  title: "The Java target refuses a field that is a map of bytes, arrays or optionals",
  severity: "build",
  explanation:
    "It writes `equals` and `hashCode` for each record and variant, and has no way to compare two maps whose values " +
    "Java's own `equals` does not.",
  avoid: "Put the map's value in a record.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: types(instead),
    fails: ({ stage, detail }) => stage === "generate" && detail.includes("map field identity"),
  },
  witnesses: { java: ["de37bb05"] },
};
