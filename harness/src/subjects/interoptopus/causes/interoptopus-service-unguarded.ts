import { type Cause, misuseEnds } from "../../cause-kit.js";

const isCrash = misuseEnds(["use after close", "several threads"], "crashes in a call");

export const interoptopusServiceUnguarded: Cause = {
  id: "interoptopus-service-unguarded",
  title: "A C# service can be used after `Dispose`, and disposed during a call",
  severity: "memory",
  explanation:
    "The class passes its pointer to Rust as it stands. `Dispose` frees the service and sets the pointer to null, " +
    "with no count of the calls under way. A later call gives Rust a null reference, and one that is running goes " +
    "on with freed memory.",
  versions: ["0.14.27"],
  proof: [
    { kind: "prediction", states: misuseEnds(["closing from a callback"], "dropped during a call") },
    { kind: "prediction", states: misuseEnds(["several threads"], "freed object") },
    { kind: "prediction", states: (fault) => isCrash(fault) && fault.detail.includes("It ended with signal 11.") },
  ],
  witnesses: { dotnet: ["69da4350", "e54cdf88"] },
};
