import type { Cause } from "../../cause-kit.js";
import { cbindgenCRecursiveOrder } from "./cbindgen-c-recursive-order.js";
import { cbindgenCppRecursive } from "./cbindgen-cpp-recursive.js";
import { cbindgenEscapeCollides } from "./cbindgen-escape-collides.js";
import { cbindgenReservedNames } from "./cbindgen-reserved-names.js";
import { swiftcReturnedUnion } from "./swiftc-returned-union.js";

export const causes: readonly Cause[] = [
  cbindgenCRecursiveOrder,
  cbindgenCppRecursive,
  cbindgenEscapeCollides,
  cbindgenReservedNames,
  swiftcReturnedUnion,
];
