import type { Cause } from "../../../cause-kit.js";

export const nodeEnums: Cause = {
  id: "0.3-node-enums",
  title: "Enums are declared for Node, but undefined at run time",
  severity: "crash",
  explanation: "The declarations export each enum, and nothing defines it at run time.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { node: ["755c27d8"] },
};
