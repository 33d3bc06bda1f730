import { basename } from "node:path";
import { quote } from "../../support/shell.js";
import { type Reflection, probeScript } from "../layout-probes.js";
import { retargeted } from "./framework.js";
import type { DotnetStyle } from "./style.js";

/** `compile` builds the bindings, and any project that is named after it. */
export function reflection(style: DotnetStyle, compile: string): Reflection {
  const bindings = quote(`build/bin/${basename(style.project, ".csproj")}.dll`);
  const { files, script } = probeScript(
    ["Declarations.cs", "Declarations.csproj"],
    [
      `${compile} run/Declarations.csproj`,
      style.environment,
      "export DOTNET_EnableDiagnostics=0",
      `dotnet exec --runtimeconfig consumer/Consumer.runtimeconfig.json build/bin/Declarations.dll ${bindings}`,
    ],
  );
  return { files: retargeted(files, style), script };
}
