import { type Place, placesOf } from "../../../model/place.js";
import type { Cause } from "../../cause-kit.js";
import { renamedTypes } from "./renamed-types.js";

function isHeldObject({ type, slots }: Place): boolean {
  return (type.kind === "object" || type.kind === "callback") && slots.some((slot) => slot.endsWith("field"));
}

export const swiftRenamedHolder: Cause = {
  id: "swift-renamed-holder",
  title: "A renamed record or enum that holds an object does not compile in Swift",
  severity: "build",
  explanation:
    "A type is declared `Equatable` and `Hashable` unless it holds an object. The search for one looks the new name " +
    "up in a copy of the interface that was made before the table `rename` was applied, and so finds no fields.",
  avoid: "Rename the type in Rust instead.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: renamedTypes((api) => placesOf(api).some(isHeldObject)),
    fails: ({ stage, detail }) => stage === "compile" && /conform to protocol '(Hashable|Equatable)'/.test(detail),
  },
  witnesses: { swift: ["e07068c7"] },
};
