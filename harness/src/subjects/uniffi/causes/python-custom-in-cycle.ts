import { placedTypes } from "../../../model/reach.js";
import { reprOf } from "../../../model/type.js";
import { type Cause, type Place, types } from "../../cause-kit.js";

function leadsToItself({ api, type }: Place): boolean {
  if (type.custom === undefined) return false;
  const inside = placedTypes(api, [{ name: "holder", params: [], returns: reprOf(type) }]);
  return inside.some((each) => each.type.custom === type.custom);
}

export const pythonCustomInCycle: Cause = {
  id: "python-custom-in-cycle",
  title: "A custom type in a cycle of types breaks the Python module",
  severity: "build",
  explanation:
    "A custom type becomes the alias `Boxed = Knot`, which is evaluated on import. Types are sorted depth first, so " +
    "where the cycle is entered at the record or enum, the alias comes before the class, and raises a `NameError`.",
  avoid: "Use the type that it wraps inside the cycle.",
  versions: ["0.33.0"],
  proof: {
    kind: "mend",
    trigger: types((place) => (leadsToItself(place) ? reprOf(place.type) : undefined)),
    // The alias is used only in annotations, where a string will do.
    edits: [{ file: /\.py$/, anchor: /(\.lower\(value\)\s+\w+ = )([\w.[\], ]+)/g, replacement: '$1"$2"' }],
  },
  witnesses: { python: ["37598bb1"] },
};
