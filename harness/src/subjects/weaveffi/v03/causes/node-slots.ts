import type { Cause } from "../../../cause-kit.js";

export const nodeSlots: Cause = {
  id: "0.3-node-slots",
  title: "The Node addon passes the wrong arguments for a returned map or iterator",
  severity: "crash",
  explanation: "For a returned map or iterator, the addon passes other arguments than the header asks for.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { node: ["0930a08c", "b88e8e63"] },
};
