import { ownPlatform } from "../../model/platform.js";
import type { Flags } from "../options.js";
import { runCommand } from "./run.js";

/** The table's verdicts also rest on leaks, which `ownership` measures, and on late reads, which are wrong values. */
export function auditCommand(flags: Flags, commandLine: string): Promise<number> {
  return runCommand({ ...flags, platform: [ownPlatform], checks: ["value", "ownership", "safety"] }, commandLine);
}
