import { rm } from "node:fs/promises";
import { runTethered } from "./tethered.js";

/** Also removes folders that a tool has made read-only, as Go does with its modules. */
export async function removeTree(path: string): Promise<void> {
  await rm(path, { recursive: true, force: true }).catch(async () => {
    await runTethered(["chmod", "-R", "u+rwX", path]);
    await rm(path, { recursive: true, force: true });
  });
}
