import { type Cause, misuseEnds } from "../../cause-kit.js";

const isCrash = misuseEnds(["enum out of range"], "crashes in a call");

export const boltffiDotnetEnumAborts: Cause = {
  id: "boltffi-dotnet-enum-aborts",
  title: "A number that no variant has, cast to an enum in C#, aborts the process",
  severity: "crash",
  explanation:
    "C# lets any integer be cast to an enum, and the bindings pass it on. Rust panics at it inside an `extern " +
    '"C"` function, where a panic cannot unwind.',
  versions: ["0.32.1"],
  proof: {
    kind: "prediction",
    states: (fault) => isCrash(fault) && fault.detail.includes("invalid enum discriminant"),
  },
  witnesses: { dotnet: ["ab7f7305"] },
};
