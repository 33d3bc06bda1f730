import type { Cause } from "../../../cause-kit.js";

export const nodeFree: Cause = {
  id: "0.3-node-free",
  title: "The Node addon gives Rust's memory to C's `free`",
  severity: "memory",
  explanation: "The addon gives a returned array, which Rust allocated, to C's `free`.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { node: ["25d4aa86", "b6bed186", "ea40c821"] },
};
