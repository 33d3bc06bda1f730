import type { Cause } from "../../../cause-kit.js";

export const enumMapKey: Cause = {
  id: "0.3-enum-map-key",
  title: "An enum is refused as the key of a map",
  severity: "build",
  explanation:
    "The IDL reference lists enums among the valid keys of a map. The validator runs before names are resolved, " +
    "takes every named type for a struct, and refuses it.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { all: ["b524ef9b"] },
};
