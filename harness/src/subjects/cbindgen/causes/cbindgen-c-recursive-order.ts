import type { Cause } from "../../cause-kit.js";

export const cbindgenCRecursiveOrder: Cause = {
  id: "cbindgen-c-recursive-order",
  title: "the generated code does not compile",
  severity: "build",
  explanation:
    "An enum holds a slice of itself. When a function reaches the slice first, the header defines the enum before " +
    "the slice's struct, which the enum holds whole.",
  versions: ["0.29.4"],
  proof: { kind: "removal" },
  witnesses: { c: ["28622055"], "c-static": ["ed780630"], "c-windows": ["a28f3365"], swift: ["477a328f"] },
};
