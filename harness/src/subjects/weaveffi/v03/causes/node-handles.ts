import type { Cause } from "../../../cause-kit.js";

export const nodeHandles: Cause = {
  id: "0.3-node-handles",
  title: "A handle is declared as a `bigint` for Node, and crosses as a `number`",
  severity: "wrong-value",
  explanation:
    "The declarations give a handle the type `bigint`, which a `Record` cannot have for a key, and the addon " +
    "reads and writes it as a `number`.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { node: ["9aa0f07c", "d06bd93b", "e4bbaa25"] },
};
