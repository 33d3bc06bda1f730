import type { Cause } from "../../../cause-kit.js";

export const kotlinPrivateHandle: Cause = {
  id: "0.3-kotlin-private-handle",
  title: "Passing an object does not compile in Kotlin, because its handle is private",
  severity: "build",
  explanation:
    "An object's handle is private to its class, and the function that takes the object reads it from outside.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { kotlin: ["5260bdcb"] },
};
