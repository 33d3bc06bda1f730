import { type Cause, collisions } from "../../cause-kit.js";
import { escaped } from "./written-names.js";

const escapedAt: readonly string[] = ["field", "parameter", "variant"];

export const cbindgenEscapeCollides: Cause = {
  id: "cbindgen-escape-collides",
  title: "The escaped name of `class` collides with `class_`",
  severity: "build",
  explanation:
    "A keyword is escaped with a trailing underscore, even where another field, parameter or variant has that name " +
    "already.",
  versions: ["0.29.4"],
  proof: {
    kind: "removal",
    trigger: collisions((name, position) => (escapedAt.includes(position) && escaped.has(name) ? `${name}_` : name)),
  },
  witnesses: {
    c: ["d3a76e63"],
    "c-static": ["858205bc"],
    "c-windows": ["ceb32402"],
    cpp: ["1cae2038"],
    swift: ["392ebab7"],
  },
};
