import type { Cause } from "../../cause-kit.js";

export const namesCollideAfterCasing: Cause = {
  id: "names-collide-after-casing",
  title: "two names that collide, as parameter: the generated code does not compile: a name is declared twice",
  severity: "build",
  explanation:
    "Two names that differ in Rust, such as `a_` and `a`, become one when their case is changed, and nothing " +
    "refuses them.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { c: ["52729801"], dart: ["4d2355cb"], dotnet: ["6a5140cf"], kotlin: ["45a7e4c2"], swift: ["3aa8a591"] },
};
