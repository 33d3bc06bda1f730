import { dirname } from "node:path";
import { ToolchainMissing, messageOf } from "../../support/errors.js";
import { quote } from "../../support/shell.js";
import type { Toolbox, ToolchainName } from "../runner.js";
import { firstLine, versionScripts } from "../toolchains.js";

/** What a container says of itself. */
export interface Probed {
  readonly version: string;
  /** Tells its architecture and the version of every Debian package in it. */
  readonly contents: string;
}

/** An engine in a virtual machine mounts an empty folder in place of one that the machine does not share. */
function unsharedCheck(marker: string): string {
  return `ls -d ${quote(marker)} >/dev/null 2>&1 || echo ${quote(`unshared ${dirname(marker)}`)}`;
}

/** `markers` are a file in each mounted folder. `remedy` is for a container that does not work. */
export async function probeContainer(
  run: Toolbox["run"],
  toolchain: ToolchainName,
  markers: readonly string[],
  remedy: string,
): Promise<Probed> {
  const contents = `echo "contents $(uname -m) $(dpkg-query -W 2>/dev/null | sha256sum 2>/dev/null)"`;
  const script = [versionScripts[toolchain], contents, ...markers.map(unsharedCheck)].join("\n");
  const { exitCode, output } = await run({ script, cwd: "/", timeoutSeconds: 300 }).catch((error: unknown) => ({
    exitCode: 1,
    output: messageOf(error),
  }));
  if (exitCode !== 0)
    throw new ToolchainMissing(`The ${toolchain} container does not work: ${output.trim()}\n${remedy}`);
  const unshared = /^unshared (.*)/m.exec(output)?.[1];
  if (unshared !== undefined)
    throw new ToolchainMissing(
      `Containers cannot see ${unshared}. Share it with the engine's virtual machine, or move it into your home folder.`,
    );
  return { version: firstLine(output), contents: /^contents (.*)/m.exec(output)?.[1] ?? "" };
}
