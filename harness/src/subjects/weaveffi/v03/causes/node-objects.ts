import type { Cause } from "../../../cause-kit.js";

export const nodeObjects: Cause = {
  id: "0.3-node-objects",
  title: "A struct or a typed handle is a bare address in Node",
  severity: "wrong-value",
  explanation:
    "The declarations have structs and handles as objects. The addon passes their addresses as numbers, and has " +
    "no wrapper for them.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { node: ["4f78fdf8", "840f4139", "b42cad95", "b809fe8c", "e3eddac4"] },
};
