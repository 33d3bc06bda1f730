import { ownPlatform } from "../../model/platform.js";
import type { Flags } from "../options.js";
import { runCommand } from "./run.js";

export function benchCommand(flags: Flags, commandLine: string): Promise<number> {
  return runCommand({ ...flags, platform: [ownPlatform], checks: ["performance"] }, commandLine);
}
