import { existsSync, readdirSync } from "node:fs";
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

/** With `CONTAINERS_CONF` set, Podman reads no other file, not even those of `containers.conf.d`. */
function hasOwnConfiguration(): boolean {
  const folders = ["/etc", process.env["XDG_CONFIG_HOME"] ?? join(homedir(), ".config")];
  const isThere = (file: string): boolean =>
    existsSync(file) || (existsSync(`${file}.d`) && readdirSync(`${file}.d`).some((name) => name.endsWith(".conf")));
  return (
    process.env["CONTAINERS_CONF"] !== undefined ||
    folders.some((folder) => isThere(join(folder, "containers", "containers.conf")))
  );
}
