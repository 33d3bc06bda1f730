import type { Cause } from "../../cause-kit.js";

export const swiftcReturnedUnion: Cause = {
  id: "swiftc-returned-union",
  title: "a bool returned by a callback changes",
  severity: "wrong-value",
  explanation:
    "The fault is the Swift 6.0.3 compiler's, and shows with C and Swift alone. When a function that C calls " +
    "returns a 12-byte struct with a union in it, Swift stores it as an `i32` and an aligned `i64`, and the union " +
    "arrives four bytes late.",
  versions: ["0.29.4"],
  proof: { kind: "removal" },
  witnesses: { swift: ["0ca2bf31", "abe3f7f1"] },
};
