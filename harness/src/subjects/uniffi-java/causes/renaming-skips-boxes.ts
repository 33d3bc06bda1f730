import { placesOf } from "../../../model/place.js";
import type { Cause } from "../../cause-kit.js";
import { renamedTypes } from "../../uniffi/causes/renamed-types.js";

const trigger = renamedTypes((api) =>
  placesOf(api).some(({ type, holders }) => "name" in type && [type, ...holders].some(({ boxed }) => boxed)),
);

export const renamingSkipsBoxes: Cause = {
  id: "renaming-skips-boxes",
  title: "A renamed type keeps its old name inside a `Box`",
  severity: "build",
  explanation:
    "The walk that applies the table `rename` does not look into a `Box`, so the bindings name a type that they no " +
    "longer have.",
  avoid: "Rename the type in Rust instead.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger, fails: ({ stage }) => stage === "compile" },
  witnesses: { java: ["75a5be21"] },
};
