import type { Cause } from "../../cause-kit.js";

export const rubySignedU8: Cause = {
  id: "ruby-signed-u8",
  title: "a returned integer changes",
  severity: "wrong-value",
  explanation:
    "A `u8` inside a buffer is read with the directive `c`, which is signed. Values from 128 up arrive negative.",
  versions: ["0.33.0"],
  proof: { kind: "removal" },
  witnesses: { ruby: ["12a3c67e", "bd6d9693", "fa58f967"] },
};
