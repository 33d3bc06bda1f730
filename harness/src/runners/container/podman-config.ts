import { existsSync } from "node:fs";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { randomUUID } from "node:crypto";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { ledgerPath, refuseCache } from "../cache.js";
import { hasSystemProgram } from "../on-path.js";

/**
 * The variables that make Podman work as installed. Its defaults fail on two kinds of machine: crun refuses hybrid
 * cgroups, and the default limits can exceed the hard ones. A configuration of the user's own is left in charge.
 */
export async function podmanVariables(): Promise<Record<string, string>> {
  if (process.platform !== "linux" || hasOwnConfiguration()) return {};
  const { stdout } = await execa("/bin/sh", ["-c", "ulimit -Hn"], { detached: true });
  const files = String(Math.min(Number(stdout) || Infinity, 20_000));
  const lines = ["[containers]", `default_ulimits = ["nofile=${files}:${files}", "nproc=4096:4096"]`];
  if (hasSystemProgram("runc")) lines.push("[engine]", 'runtime = "runc"');

  const path = ledgerPath("containers.conf");
  const draft = `${path}.${randomUUID()}`;
  await mkdir(dirname(path), { recursive: true }).catch(refuseCache);
  await writeFile(draft, lines.join("\n") + "\n").catch(refuseCache);
  await rename(draft, path);
  return { CONTAINERS_CONF: path };
}

function hasOwnConfiguration(): boolean {
  const folders = ["/etc", process.env["XDG_CONFIG_HOME"] ?? join(homedir(), ".config")];
  return (
    process.env["CONTAINERS_CONF"] !== undefined ||
    folders.some((folder) => existsSync(join(folder, "containers", "containers.conf")))
  );
}
