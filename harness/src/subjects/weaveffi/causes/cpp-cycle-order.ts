import { fieldUses, namesIn } from "../../../model/file/containment.js";
import type { Interface } from "../../../model/interface.js";
import { isNamed, listOf } from "../../../model/type.js";
import { type Cause, type Place, types } from "../../cause-kit.js";

/** The records and enums in the header's order: each after all that it mentions, but for one that is begun already. */
function headerOrder(api: Interface): string[] {
  const uses = fieldUses(api, namesIn);
  const begun = new Set<string>();
  const ending = (name: string): string[] => {
    const own = uses.get(name);
    if (own === undefined || begun.has(name)) return [];
    begun.add(name);
    return [...own.flatMap(ending), name];
  };
  return [...uses.keys()].flatMap(ending);
}

function isHeldTooEarly({ api, holders, type }: Place): boolean {
  const holder = holders.findLast(({ kind }) => kind !== "optional");
  if (holder === undefined || !isNamed(holder) || !isNamed(type)) return false;
  const order = headerOrder(api);
  return order.indexOf(holder.name) < order.indexOf(type.name);
}

export const cppCycleOrder: Cause = {
  id: "cpp-cycle-order",
  title: "Two types that hold each other can be defined in the wrong order in C++",
  severity: "build",
  explanation:
    "The header defines a type after all that it mentions, in a list or not, and cuts a cycle where it first comes " +
    "round. If it begins with the type that holds a list of the other, the other comes first, and holds a type that " +
    "is still incomplete.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: types((place) => (isHeldTooEarly(place) ? listOf(place.type) : undefined)),
    fails: ({ stage, detail }) => stage === "compile" && /incomplete/.test(detail),
  },
  witnesses: { cpp: ["3d5039aa"] },
};
