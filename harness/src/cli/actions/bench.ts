import type { Flags } from "../options.js";
import { runCommand } from "./run.js";

export function benchCommand(flags: Flags, commandLine: string): Promise<number> {
  return runCommand({ ...flags, checks: ["performance"] }, commandLine);
}
