import { digest } from "../../support/digest.js";
import { ToolchainMissing } from "../../support/errors.js";
import { writeFiles } from "../../support/write-files.js";
import { cachedFolder, isCached } from "../cache.js";
import { onPath } from "../on-path.js";
import { ResidentSlot } from "../resident-slot.js";
import { Resident, residentArgv } from "../resident.js";
import type { Runner, Toolbox, ToolchainName } from "../runner.js";
import { lastLines } from "../tethered.js";
import { ToolboxShelf } from "../toolbox-shelf.js";
import type { Workspace } from "../workspace.js";
import { type Extras, extrasArea, extrasOf } from "./extras.js";
import { probeHost } from "./probe.js";

/** Perl knows system calls only by number. Without one, a daemon that has left its group outlives the run. */
const prctlNumbers: Partial<Record<string, string>> = { "linux-x64": "157", "linux-arm64": "167" };

/** Runs commands with the toolchains on `PATH`. It limits their time, but does not confine them. */
export function hostRunner(workspace: Workspace, notify: (message: string) => void): Runner {
  const { workDir } = workspace;
  const shelf = new ToolboxShelf(openToolbox);
  const slot = new ResidentSlot(() => Promise.resolve(startResident(workDir)));
  let closed: Promise<void> | undefined;

  async function download(extras: Extras, stop: AbortSignal): Promise<Record<string, string>> {
    const fill = async (cwd: string): Promise<void> => {
      notify(`Downloading ${extras.description}, once.`);
      await writeFiles(cwd, extras.files);
      const { exitCode, output } = await slot.run({ script: extras.script, cwd, timeoutSeconds: 1800 });
      if (exitCode === 0) return;
      throw new ToolchainMissing(`Could not download ${extras.description}. Check the network.\n${lastLines(output)}`);
    };
    return extras.variables(
      await cachedFolder(extrasArea, extras.key, fill, { signal: stop, notify }),
      process.env["PATH"] ?? "",
    );
  }

  async function openToolbox(toolchain: ToolchainName, stop: AbortSignal): Promise<Toolbox> {
    if (!onPath("perl")) throw new ToolchainMissing("The host runner needs perl, which is not on PATH. Install Perl.");
    const tools = await probeHost(toolchain);
    if (!tools.found) throw new ToolchainMissing(`${tools.cause}. ${tools.remedy}`);
    const extras = extrasOf(toolchain);
    const variables = { ...tools.variables, ...(extras && (await download(extras, stop))) };
    const run: Toolbox["run"] = (command) => slot.run({ ...command, env: { ...variables, ...command.env } });
    const fingerprint = digest(tools.fingerprint, extras?.key);
    return { runner: "host", version: tools.version, fingerprint, run, install: run };
  }

  async function close(): Promise<void> {
    await Promise.all([shelf.close(), slot.close()]);
    await workspace.close();
  }

  return {
    kind: "host",
    workDir,
    isReady(toolchain) {
      const extras = extrasOf(toolchain);
      return Promise.resolve(extras === undefined || isCached(extrasArea, extras.key));
    },
    open: (toolchain) => shelf.open(toolchain),
    close: () => (closed ??= close()),
  };
}

function startResident(workDir: string): Resident {
  const prctl = prctlNumbers[`${process.platform}-${process.arch}`] ?? "";
  const env = { LANG: "C.UTF-8", LC_ALL: undefined };
  return new Resident(residentArgv(prctl), env, workDir);
}
