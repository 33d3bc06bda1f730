import { isNamed } from "../../../model/type.js";
import { type Cause, type Place, types } from "../../cause-kit.js";

/** The fields of a declaration are written in a method of its own. Only a function's bare result is never written. */
function isWrittenInMap({ type, holders, slots }: Place): boolean {
  const own = holders.slice(holders.findLastIndex(isNamed) + 1);
  const isOnlyRead = slots[0] === "result" && own.length === holders.length;
  return type.kind === "map" && own.some(({ kind }) => kind === "map") && !isOnlyRead;
}

export const dotnetNestedMap: Cause = {
  id: "dotnet-nested-map",
  title: "A map inside a map does not compile in C#",
  severity: "build",
  explanation:
    "Each loop that writes a map declares `boltffiEntry`, and C# does not let an inner one hide the outer one's.",
  avoid: "Put the inner map in a record.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: types((place) => (isWrittenInMap(place) ? { kind: "i32" } : undefined)),
    fails: ({ stage, detail }) => stage === "compile" && detail.includes("'boltffiEntry'"),
  },
  witnesses: { dotnet: ["6c7f181f"] },
};
