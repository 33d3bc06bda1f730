import type { Cause } from "../../../cause-kit.js";

export const cppContainers: Cause = {
  id: "0.3-cpp-containers",
  title: "C++ passes a container's storage with no conversion, which does not compile",
  severity: "build",
  explanation:
    "The C++ wrapper hands the library a container's own storage, or an optional's, with no conversion. That " +
    "compiles only where the C++ item has the very type of the C item.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { cpp: ["243ab765", "5e943fb5", "6c6088fb", "8024e944", "a0ae2aff", "b0c814de", "cd526e11", "fc9822a8"] },
};
