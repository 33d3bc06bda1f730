import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const trigger = declaredNames(
  ({ name, role, callable }) => role === "parameter" && name === callable?.name && !("owner" in callable),
);

export const parameterNamedLikeFunction: Cause = {
  id: "parameter-named-like-function",
  title: "A parameter with the name of its own function does not compile",
  severity: "build",
  explanation:
    "The scaffolding of `#[uniffi::export]` has the function's parameters, and then calls the function by its " +
    "plain name, which the parameter hides.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger },
  witnesses: { all: ["ed50e444"] },
};
