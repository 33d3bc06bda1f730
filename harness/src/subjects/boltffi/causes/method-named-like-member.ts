import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { snake } from "../../heck-names.js";

const taken: Readonly<Record<string, RegExp>> = { c: /^free$/, swift: /^(handle$|boltffi_)/ };

const trigger = declaredNames(
  ({ name, position }, language) => position === "method" && taken[language]?.test(snake(name)) === true,
);

export const methodNamedLikeMember: Cause = {
  id: "method-named-like-member",
  title: "A method named like a member that the bindings add, such as `free` in C, does not compile",
  severity: "build",
  explanation:
    "In C every object has a function `free`. In Swift its class has a `handle`, and a method hides any of the " +
    "runtime's functions that has its name.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger },
  witnesses: { c: ["82654536"], swift: ["e6ae8746"] },
};
