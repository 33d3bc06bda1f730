import type { Cause } from "../../../cause-kit.js";

export const dotnetContainerParameters: Cause = {
  id: "0.3-dotnet-container-parameters",
  title: "A list or a map as a parameter does not compile in C#",
  severity: "build",
  explanation:
    "The wrapper hands a list or a map to the import as it is, with no marshalling. The import takes pointers and " +
    "a length, so the call has too few arguments and the whole assembly fails to compile.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dotnet: ["75382182", "8e8ed390"] },
};
