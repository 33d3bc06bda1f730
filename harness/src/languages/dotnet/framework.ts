import type { Files } from "../../support/project-files.js";
import type { DotnetStyle } from "./style.js";

/** bindcheck's projects are written for .NET 8, and cannot refer to one for a later version. */
export function retargeted(files: Files, { needsTen }: Pick<DotnetStyle, "needsTen">): Files {
  const change = (path: string, text: string): string =>
    needsTen && path.endsWith(".csproj") ? text.replace("net8.0", "net10.0") : text;
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(path, text)]));
}
