import { type Cause, misuseEnds } from "../../cause-kit.js";

export const boltffiCloseDuringCall: Cause = {
  id: "boltffi-close-during-call",
  title: "Closing an object frees it while a call is using it",
  severity: "memory",
  explanation:
    "`close` and its kin swap the handle for 0 and free the object at once. Nothing counts the calls that have " +
    "read the handle, so a callback, or another thread, can free what Rust is still using.",
  versions: ["0.32.1"],
  proof: [
    { kind: "prediction", states: misuseEnds(["closing from a callback"], "dropped during a call") },
    { kind: "prediction", states: misuseEnds(["several threads"], "freed object", "dropped during a call") },
  ],
  witnesses: { dart: ["46fb8372"], dotnet: ["e7856d5c"], java: ["8179f4f6"], kotlin: ["f97732a1"] },
};
