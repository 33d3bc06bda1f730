import type { Cause } from "../../cause-kit.js";

export const namesCollideAfterCasing: Cause = {
  id: "names-collide-after-casing",
  title: "two names that collide, as parameter: the generated code does not compile: a name is declared twice",
  severity: "build",
  explanation:
    "The validator compares names as they are written. Each target then changes their case or escapes them, so " +
    "two names such as `a_b` and `aB` become one.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: {
    dart: ["c7556d5e"],
    dotnet: ["0b1711e2", "6da4bce3"],
    go: ["2236286b", "a8245052"],
    kotlin: ["40912d94"],
    node: ["70eba687"],
    swift: ["7f43c07c"],
  },
};
