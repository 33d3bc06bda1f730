import type { Cause } from "../../../cause-kit.js";

export const kotlinNoParameters: Cause = {
  id: "0.3-kotlin-no-parameters",
  title: "A function with no parameters is a syntax error in the JNI glue",
  severity: "build",
  explanation: "The JNI glue writes a comma before the error argument even when no argument comes first.",
  versions: ["0.3.0"],
  proof: { kind: "removal" },
  witnesses: { kotlin: ["f78fcbbf"] },
};
