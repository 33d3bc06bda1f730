import type { Cause } from "../../cause-kit.js";
import { earlyUse } from "./early-use.js";

export const cbindgenCRecursiveOrder: Cause = {
  id: "cbindgen-c-recursive-order",
  title: "A recursive type is used in the C header before it is defined",
  severity: "build",
  explanation:
    "A struct or an enum holds a slice of itself. When a function reaches the slice first, the header defines the " +
    "type before the slice's struct, which the type holds whole. Any cycle of types is cut where a function first " +
    "enters it, whether or not a pointer stands there.",
  versions: ["0.29.4"],
  proof: { kind: "removal", trigger: earlyUse },
  witnesses: { c: ["28622055"], "c-static": ["ed780630"], "c-windows": ["a28f3365"], swift: ["477a328f"] },
};
