import type { Cause } from "../../../cause-kit.js";

export const scaffoldHandle: Cause = {
  id: "0.3-scaffold-handle",
  title: "The scaffold does not compile for a `handle<T>`",
  severity: "build",
  explanation:
    "The scaffold spells a `handle<T>` as `*mut T`, and declares the struct only under its C name, " +
    "`weaveffi_MODULE_T`.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { c: ["dd5e447c"] },
};
