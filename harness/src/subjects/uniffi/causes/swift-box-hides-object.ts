import { placedTypes } from "../../../model/reach.js";
import { type Cause, types } from "../../cause-kit.js";

export const swiftBoxHidesObject: Cause = {
  id: "swift-box-hides-object",
  title: "A record or an enum with an object in a `Box` does not compile in Swift",
  severity: "build",
  explanation:
    "A type is declared `Equatable` and `Hashable` unless it holds an object. The search for one does not look " +
    "inside a `Box`.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: types(({ api, type: { boxed, ...held }, slots }) => {
      if (!boxed || !slots.some((slot) => slot.endsWith("field"))) return undefined;
      const inside = placedTypes(api, [{ name: "holder", params: [], returns: held }]);
      return inside.some(({ type }) => type.kind === "object") ? held : undefined;
    }),
  },
  witnesses: { swift: ["7e40e270"] },
};
