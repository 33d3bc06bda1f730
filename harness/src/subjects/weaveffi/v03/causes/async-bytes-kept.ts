import type { Cause } from "../../../cause-kit.js";

export const asyncBytesKept: Cause = {
  id: "0.3-async-bytes-kept",
  title: "The bytes that an async function returns are never freed",
  severity: "leak",
  explanation:
    "The completion callback copies returned bytes and never passes them to `weaveffi_free_bytes`, as the Python " +
    "target's callback and every other call do.",
  versions: ["0.4.0"],
  proof: { kind: "removal" },
  witnesses: { cpp: ["4229eb2a"], swift: ["a837ec2e"] },
};
