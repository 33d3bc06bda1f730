import type { Cause } from "../../../cause-kit.js";

export const nodeAsync: Cause = {
  id: "0.3-node-async",
  title: "Node settles an async function's promise on the library's thread",
  severity: "crash",
  explanation:
    "The addon settles an async function's promise on the library's thread, with no thread-safe function to keep " +
    "Node running, and does not free the result.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { node: ["57cd2187", "88272cfb", "a111e1d9", "d046550e"] },
};
