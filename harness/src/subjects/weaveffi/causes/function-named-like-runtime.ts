import type { Cause } from "../../cause-kit.js";

export const functionNamedLikeRuntime: Cause = {
  id: "function-named-like-runtime",
  title: "a name that is taken, as function: the macros write Rust that does not compile",
  severity: "build",
  explanation:
    "A function's symbol is the prefix and its name, so one named like a function of the runtime, such as " +
    "`cancel_token_destroy`, is defined twice. Nothing refuses the name first.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { all: ["83b55a19"] },
};
