import type { Cause } from "../../../cause-kit.js";

export const enumInCallback: Cause = {
  id: "0.3-enum-in-callback",
  title: "The header declares a callback's enum parameter as a pointer",
  severity: "wrong-value",
  explanation:
    "An enum crosses by value, but type names are not resolved in a callback's parameters. There the header takes " +
    "an enum for a struct, and declares a pointer to it.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { c: ["df650f43"] },
};
