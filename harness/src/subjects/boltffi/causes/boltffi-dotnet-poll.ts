import type { Cause } from "../../cause-kit.js";

export const boltffiDotnetPoll: Cause = {
  id: "boltffi-dotnet-poll",
  title: "C# declares a future's poll function as `void`, though it returns an `i8`",
  severity: "other",
  explanation:
    "The library's poll function for a future returns an `i8`, and C# imports it as `void`. The result is " +
    "ignored, which does no harm on x86-64.",
  versions: ["0.32.1"],
  proof: {
    kind: "prediction",
    states: ({ symptom, detail }) =>
      symptom === "C# declares a result as void where the library has i8" && /^boltffi_async_\S+_poll /.test(detail),
  },
  witnesses: { dotnet: ["325ea925"] },
};
