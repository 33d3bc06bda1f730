import { type Cause, signatures } from "../../cause-kit.js";
import { withOwnedBytes } from "./byte-slices.js";

export const asyncBorrowedBytes: Cause = {
  id: "async-borrowed-bytes",
  title: "An async function that takes `&[u8]` does not compile",
  severity: "build",
  explanation:
    "The macros lift a `&[u8]` as a `ForeignBytes`, which holds a raw pointer and is not `Send`, and move it into " +
    "the future. They refuse `&mut [u8]` in an async function with a message, but let `&[u8]` through.",
  avoid: "Take a `Vec<u8>`.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger: signatures((each) => each.async && withOwnedBytes(each)) },
  witnesses: { all: ["84c1ab7e"] },
};
