import { type Cause, misuseEnds } from "../../cause-kit.js";

export const boltffiDotnetFinalisedInCall: Cause = {
  id: "boltffi-dotnet-finalised-in-call",
  title: "C# can finalise an object while one of its methods is running",
  severity: "memory",
  explanation:
    "A method reads the handle and never uses the wrapper again, with no `GC.KeepAlive`. In optimised code the " +
    "collector may then run the finaliser, which frees the object under the call.",
  versions: ["0.32.1"],
  proof: { kind: "prediction", states: misuseEnds(["collection during a call"], "dropped during a call") },
  witnesses: { dotnet: ["16f18d21"] },
};
