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
      return (position === "type" || position.endsWith("parameter")) && name !== unnamed
        ? name.toLowerCase()
        : undefined;
    }),
  },
  witnesses: { c: ["e108651d"], "c-windows": ["1069855a"] },
};
