import { type Cause, types } from "../../cause-kit.js";
import { isMisplaced } from "./swift-scalars.js";

export const swiftcReturnedUnion: Cause = {
  id: "swiftc-returned-union",
  title: "A small struct with a union in it is garbled when a Swift callback returns it",
  severity: "wrong-value",
  explanation:
    "The fault is the Swift 6.0.3 compiler's, and shows with C and Swift alone. Swift holds a union as integers of " +
    "up to eight bytes. When a function that C calls returns a struct in registers, Swift stores each of those at " +
    "its own alignment. In a 12-byte struct of a tag and a union, that makes an `i32` and an aligned `i64`, and the " +
    "union arrives four bytes late.",
  versions: ["0.29.4"],
  proof: {
    kind: "removal",
    trigger: types(({ api, type, slots }) =>
      slots.at(-1) === "callback-result" && isMisplaced(api, type) ? { kind: "i32" } : undefined,
    ),
    fails: ({ check, stage }) => check === "value" && stage === "inspect",
  },
  witnesses: { swift: ["0ca2bf31", "abe3f7f1"] },
};
