import type { Signature } from "../../../model/interface.js";
import { type Cause, shapes } from "../../cause-kit.js";

function isLeftOut({ udl, standard, owner }: Signature): boolean {
  return udl === true && standard === "Display" && owner?.kind === "enum";
}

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
    trigger: shapes((api) =>
      api.signatures.some(isLeftOut)
        ? { ...api, signatures: api.signatures.map(({ udl, ...rest }) => rest) }
        : undefined,
    ),
    fails: ({ check, detail }) => check === "build" && detail.includes("_uniffi_trait_display"),
  },
  witnesses: { kotlin: ["15f86027"], python: ["7626ab20"], ruby: ["83a33225"], swift: ["b15fd6f8"] },
};
