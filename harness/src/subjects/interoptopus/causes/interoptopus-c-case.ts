import { unnamed } from "../../../model/interface.js";
import { type Cause, collisions } from "../../cause-kit.js";

export const interoptopusCCase: Cause = {
  id: "interoptopus-c-case",
  title: "Two names that differ only by case collide in C",
  severity: "build",
  explanation:
    "By default the C backend puts types and parameters in lower case, and variants in upper case. It does not " +
    "check that they stay apart.",
  versions: ["0.14.27"],
  proof: {
    kind: "removal",
    trigger: collisions((name, position) => {
      if (position === "variant" || position === "error-code") return name.toUpperCase();
      // Each method of a callback is a type of its own.
      const isLowered = position === "type" || position === "callback-method" || position.endsWith("parameter");
      return isLowered && name !== unnamed ? name.toLowerCase() : undefined;
    }),
  },
  witnesses: { c: ["9d294990", "e108651d"], "c-windows": ["1069855a", "82c4af3a"] },
};
