import type { Cause } from "../../cause-kit.js";

export const asyncResultDeclaredLate: Cause = {
  id: "async-result-declared-late",
  title: "the generated code does not compile",
  severity: "build",
  explanation:
    "The C header names the struct of an async `Result` inside the prototype of the completion callback, before " +
    "it defines that struct. In C that declares another, incomplete type, so Swift imports the callback as an " +
    "opaque pointer and the generated wrapper cannot pass its function. It happens to every async function whose " +
    "`Result` needs a struct of its own, such as one whose error is an enum. The C header names the struct of a " +
    "tuple in a function's prototype before it declares that struct, so the two are different types.",
  versions: ["0.1.59"],
  proof: { kind: "removal" },
  witnesses: { swift: ["8de9e298", "a68d7f15"] },
};
