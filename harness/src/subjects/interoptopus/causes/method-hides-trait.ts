import { type Cause, names } from "../../cause-kit.js";

const trigger = names((name, position) => position === "method" && /^(id|kind|ty|service)$/.test(name));

export const methodHidesTrait: Cause = {
  id: "method-hides-trait",
  title: "A method named `id`, `kind`, `ty` or `service` does not compile",
  severity: "build",
  explanation:
    "The macros register a service through `Self::id()` and the like, and a method of the service is found before the " +
    "trait's function.",
  versions: ["0.16.6"],
  proof: { kind: "removal", trigger },
  witnesses: { all: ["5557ceca"] },
};
