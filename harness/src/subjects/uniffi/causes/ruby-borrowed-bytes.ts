import type { Cause } from "../../cause-kit.js";

export const rubyBorrowedBytes: Cause = {
  id: "ruby-borrowed-bytes",
  title: "a call never arrives",
  severity: "crash",
  explanation:
    "Rust takes a `&[u8]` as a `ForeignBytes` by value, and the Ruby bindings declare it otherwise. The arguments " +
    "land in the wrong registers, so the call is lost or crashes.",
  versions: ["0.33.0"],
  proof: { kind: "removal" },
  witnesses: { ruby: ["70003f5a", "d343252a"] },
};
