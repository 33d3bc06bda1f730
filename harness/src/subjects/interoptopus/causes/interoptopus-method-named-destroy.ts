import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const trigger = declaredNames(({ name, position }) => position === "method" && name === "destroy");

export const interoptopusMethodNamedDestroy: Cause = {
  id: "interoptopus-method-named-destroy",
  title: "A method named `destroy` does not compile",
  severity: "build",
  explanation:
    "The macro gives every service a destructor of that name, and defines the same symbol again for the method.",
  versions: ["0.14.27", "0.16.6"],
  proof: { kind: "removal", trigger },
  witnesses: { all: ["839bc392", "8b97d2b6"] },
};
