import type { Signature } from "../../model/interface.js";
import type { Code } from "../../support/code.js";
import { type Timing, countedLaps, lapBody } from "../timing.js";
import type { DotnetStyle } from "./style.js";

/** Every method is optimised at its first call, the framework's too, so no lap runs code that would later be replaced. */
export const timing: Timing = {
  warmUpMilliseconds: 10,
  settings: "export DOTNET_TieredCompilation=0 DOTNET_ReadyToRun=0",
};

const native = "System.Runtime.InteropServices.NativeLibrary";

export const lapSource = [
  `static readonly IntPtr LapFunction = ${native}.GetExport(`,
  `    ${native}.Load(Environment.GetEnvironmentVariable("BINDCHECK_LIBRARY")), "bindcheck_pending");`,
  "static unsafe uint NextLap() => ((delegate* unmanaged[Cdecl]<uint>)LapFunction)();",
];

export function laps(signature: Signature, call: string, { release }: DotnetStyle): Code {
  const body = lapBody(signature, {
    copy: "GC.KeepAlive(arg0.AsSpan().ToArray());",
    call: `${signature.returns ? "var value = " : ""}${call};`,
    release,
  });
  return countedLaps("uint count", "NextLap()", body);
}
