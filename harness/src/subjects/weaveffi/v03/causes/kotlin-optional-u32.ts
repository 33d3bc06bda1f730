import type { Cause } from "../../../cause-kit.js";

export const kotlinOptionalU32: Cause = {
  id: "0.3-kotlin-optional-u32",
  title: "An optional `u32` parameter does not compile in the JNI glue",
  severity: "build",
  explanation: "The JNI glue passes the address of a signed number where the header has a pointer to `uint32_t`.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { kotlin: ["9901ea18"] },
};
