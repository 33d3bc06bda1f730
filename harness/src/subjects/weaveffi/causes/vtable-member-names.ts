import { type Cause, names } from "../../cause-kit.js";

export const vtableMemberNames: Cause = {
  id: "vtable-member-names",
  title: "A callback method named `free`, `size` or `flags` is declared twice in its vtable",
  severity: "build",
  explanation:
    "A callback's vtable starts with the members `size`, `flags` and `free`, and has one more for each method, " +
    "under the method's own name. Nothing refuses or escapes those three names. In Python the method takes the " +
    "place of the release, so the callback object leaks.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: names((name, position) => position === "callback-method" && ["size", "flags", "free"].includes(name)),
    fails: ({ check }) => check === "build" || check === "ownership",
  },
  witnesses: {
    c: ["ccf83996"],
    "c-static": ["72e87842"],
    "c-windows": ["972e90f0"],
    cpp: ["ef219f7e"],
    dart: ["27cd9aa5"],
    go: ["dd5d9929"],
    python: ["13fcf95b"],
    swift: ["bc90e54e"],
  },
};
