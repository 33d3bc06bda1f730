import type { Cause } from "../../cause-kit.js";

export const interoptopusFloatConstant: Cause = {
  id: "interoptopus-float-constant",
  title: "a passed float loses the sign of zero",
  severity: "wrong-value",
  explanation:
    "A float constant is written with Rust's `Display`, which gives no decimal point for a whole number, so it is " +
    "read as an integer. `-0.0` becomes 0, and a large value overflows.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: {
    c: ["419c53b1", "45376e50", "5341d5f3", "54259635"],
    "c-windows": ["50be93f1", "566096d5", "61e0db48"],
    dotnet: ["3691c507", "765a933d", "a8b12b7f"],
    python: ["42be909f"],
  },
};
