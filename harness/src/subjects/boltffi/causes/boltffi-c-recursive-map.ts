import { isNamed } from "../../../model/type.js";
import { type Cause, type Place, types } from "../../cause-kit.js";

/** Whether the place closes a cycle in which some declaration is held whole, and not behind a list's pointer. */
function closesCycleByValue({ holders, type }: Place): boolean {
  const start = holders.findIndex((each) => isNamed(each) && isNamed(type) && each.name === type.name);
  const cycle = start < 0 ? [] : [...holders.slice(start), type];
  return cycle.some((each, at) => at > 0 && isNamed(each) && cycle[at - 1]?.kind !== "list");
}

export const boltffiCRecursiveMap: Cause = {
  id: "boltffi-c-recursive-map",
  title: "A type that holds itself through a map does not compile in C",
  severity: "build",
  explanation:
    "The header defines a type after its parts, and takes one that it has begun for done. The struct of a map's " +
    "entry holds its value whole, so for a record or an enum that holds a map of itself it is defined while that " +
    "type is incomplete. Two types that hold each other fail alike, if the header begins with the one that the " +
    "other holds whole.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: types((place) => (closesCycleByValue(place) ? { kind: "i32" } : undefined)),
    fails: ({ stage, detail }) => stage === "compile" && /incomplete type|unknown type name/.test(detail),
  },
  witnesses: { c: ["93bb6d9a"] },
};
