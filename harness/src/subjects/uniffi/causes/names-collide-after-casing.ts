import type { Cause } from "../../cause-kit.js";

export const namesCollideAfterCasing: Cause = {
  id: "names-collide-after-casing",
  title: "two names that collide, as parameter: the generated code does not compile: a name is declared twice",
  severity: "build",
  explanation:
    "Two names that differ in Rust, such as `a_b` and `aB`, become one when their case is changed, and nothing " +
    "refuses them.",
  versions: ["0.33.0"],
  proof: { kind: "removal" },
  witnesses: { python: ["97b972af"] },
};
