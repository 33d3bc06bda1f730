import type { Cause } from "../../cause-kit.js";
import { isOfPlainEnum } from "../forms.js";
import { udlTraits } from "./udl-traits.js";

export const udlEnumDisplay: Cause = {
  id: "udl-enum-display",
  title: "An enum with `Traits=(Display)` in UDL keeps the bindings from loading",
  severity: "build",
  explanation:
    "The template for an enum's scaffolding exports `Display` if the enum has `Debug`. So the library lacks the " +
    "function that the bindings look for.",
  avoid: "List `Debug` as well, or export the trait with the proc-macro.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: udlTraits(
      (each, api) => each.standard === "Display" && each.owner?.kind === "enum" && !isOfPlainEnum(each, api),
    ),
    fails: ({ check, detail }) => check === "build" && detail.includes("_uniffi_trait_display"),
  },
  witnesses: { kotlin: ["15f86027"], python: ["7626ab20"], ruby: ["83a33225"], swift: ["b15fd6f8"] },
};
