import { type Place, placesOf } from "../../../model/place.js";
import type { Cause } from "../../cause-kit.js";
import { renamedTypes } from "./renamed-types.js";

/** A list or a map keeps its items on Swift's heap. A `Box` leaves no trace there. */
function isInsideItself({ type, holders }: Place): boolean {
  const inline = holders.slice(holders.findLastIndex(({ kind }) => kind === "list" || kind === "map") + 1);
  return type.kind === "enum" && inline.some((holder) => holder.kind === "enum" && holder.name === type.name);
}

export const swiftRenamedRecursion: Cause = {
  id: "swift-renamed-recursion",
  title: "A renamed enum that holds itself does not compile in Swift",
  severity: "build",
  explanation:
    "The recursive types are listed by name before the table `rename` is applied. The template looks for the new " +
    "name there, and so leaves out `indirect`.",
  avoid: "Rename the type in Rust instead.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: renamedTypes((api) => placesOf(api).some(isInsideItself)),
    fails: ({ stage, detail }) => stage === "compile" && detail.includes("'indirect'"),
  },
  witnesses: { swift: ["767a55d5"] },
};
