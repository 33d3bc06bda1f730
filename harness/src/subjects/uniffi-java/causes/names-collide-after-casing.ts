import type { Cause } from "../../cause-kit.js";
import { spelledAlike } from "../../uniffi/causes/names-collide-after-casing.js";

export const namesCollideAfterCasing: Cause = {
  id: "names-collide-after-casing",
  title: "Two names such as `a_b` and `aB` become one in the bindings",
  severity: "build",
  explanation: "Two names that differ in Rust become one when their case is changed, and nothing refuses them.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger: spelledAlike, fails: ({ stage }) => stage === "compile" },
  witnesses: { java: ["34dd1dc9"] },
};
