import type { Cause } from "../../cause-kit.js";

export const rubyOptionalFalse: Cause = {
  id: "ruby-optional-false",
  title: "a passed optional becomes absent",
  severity: "wrong-value",
  explanation:
    "An optional argument is coerced with `p0 ? … : nil`. `false` takes the second branch, so Rust receives " +
    "`None` for `Some(false)`.",
  versions: ["0.33.0"],
  proof: { kind: "removal" },
  witnesses: { ruby: ["44d3c7e5"] },
};
