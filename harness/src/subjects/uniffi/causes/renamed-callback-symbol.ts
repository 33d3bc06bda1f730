import type { Cause } from "../../cause-kit.js";
import { renamedTypes } from "./renamed-types.js";

export const renamedCallbackSymbol: Cause = {
  id: "renamed-callback-symbol",
  title: "Renaming a callback interface renames a symbol that the library keeps",
  severity: "build",
  explanation:
    "The names of the library's functions are worked out after the table `rename` has been applied. So the bindings " +
    "register a renamed callback through `init_callback_vtable_` and its new name, which the library does not have.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: renamedTypes(({ callbacks }) => callbacks.length > 0),
    fails: ({ check, detail }) => check === "build" && detail.includes("init_callback_vtable_renamed"),
  },
  witnesses: { kotlin: ["4bc526d8"], ruby: ["322e5a79"], swift: ["696fcc22"] },
};
