import type { Cause } from "../../../cause-kit.js";

export const pythonNeverFrees: Cause = {
  id: "0.3-python-never-frees",
  title: "Python never frees a returned string or bytes",
  severity: "leak",
  explanation:
    "The wrapper has ctypes copy a returned string or bytes, and never passes the original to " +
    "`weaveffi_free_string` or `weaveffi_free_bytes`, as the memory guide requires. A returned array is left too, " +
    "since the ABI has no function that frees one.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { python: ["1742b722"] },
};
