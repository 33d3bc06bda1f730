import type { Interface } from "../../../model/interface.js";
import { placesOf } from "../../../model/place.js";
import type { Cause } from "../../cause-kit.js";
import { isEncoded } from "../crossing.js";

function lacksRuntime(api: Interface): boolean {
  const callables = [...api.signatures, ...api.callbacks.flatMap(({ methods }) => methods)];
  return api.callbacks.length > 0 && !callables.some(({ throws }) => throws) && !placesOf(api).some(isEncoded);
}

export const boltffiDotnetBufferMissing: Cause = {
  id: "boltffi-dotnet-buffer-missing",
  title: "A callback does not compile in C# unless something is encoded",
  severity: "build",
  explanation:
    "For any callback the C# target imports three functions that take or return an `FfiBuf`. It declares that " +
    "struct only with its wire runtime, which it writes only where some value is encoded.",
  versions: ["0.32.1"],
  proof: {
    kind: "mend",
    trigger: { isIn: ({ api }) => lacksRuntime(api), takenOut: () => [] },
    fails: ({ stage, detail }) => stage === "compile" && detail.includes("'FfiBuf' could not be found"),
    // Where the namespace has the struct, that one hides this.
    edits: [
      {
        file: /Probe\.cs$/,
        anchor: /^namespace /m,
        replacement: "internal struct FfiBuf { internal nint ptr, len, cap, align; }\n\nnamespace ",
      },
    ],
  },
  witnesses: { dotnet: ["29a76795"] },
};
