import { readFileSync } from "node:fs";
import { projectPath } from "./project-files.js";

export function ownPackage(): { readonly version: string; readonly description: string } {
  return JSON.parse(readFileSync(projectPath("package.json"), "utf8")) as ReturnType<typeof ownPackage>;
}
