import type { Cause } from "../../../cause-kit.js";

export const pythonAsyncString: Cause = {
  id: "0.3-python-async-string",
  title: "Python frees its own copy of the string that an async function returns",
  severity: "memory",
  explanation:
    "The completion callback has ctypes copy a returned string, and then passes the copy to " +
    "`weaveffi_free_string`.",
  versions: ["0.4.0"],
  proof: { kind: "removal" },
  witnesses: { python: ["3d622b99", "ac981b76"] },
};
