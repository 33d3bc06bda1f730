import { digest } from "../../support/digest.js";
import { HarnessError, ToolchainMissing, messageOf } from "../../support/errors.js";
import { ensureImage, imageId } from "../images/ensure-image.js";
import { imageTag } from "../images/tags.js";
import { hireJanitor } from "../janitor.js";
import { ResidentSlot } from "../resident-slot.js";
import type { Runner, Toolbox, ToolchainName } from "../runner.js";
import { ToolboxShelf } from "../toolbox-shelf.js";
import { firstLine, versionScripts } from "../toolchains.js";
import type { Workspace } from "../workspace.js";
import { holdEngineApi } from "./engine-api.js";
import type { Engine } from "./engine.js";
import type { SandboxPlan } from "./sandbox.js";

export interface ContainerOptions {
  readonly images: Partial<Record<ToolchainName, string>>;
  readonly mounts: readonly string[];
  readonly notify: (message: string) => void;
}

/** Its value is the name of the run's folder. */
export const runLabel = "bindcheck.run";

export function containerRunner(engine: Engine, workspace: Workspace, options: ContainerOptions): Runner {
  const { workDir } = workspace;
  const slots: ResidentSlot[] = [];
  const shelf = new ToolboxShelf(openToolbox);
  // A container ends by itself when its input closes. This is for one that was made but not yet attached to.
  const janitor = hireJanitor(
    `for id in $(${engine.name} ps --all --quiet --filter label=${runLabel}=${workspace.id}); do
       ${engine.name} rm --force "$id"
     done`,
    engine.env,
  );
  let api: ReturnType<typeof holdEngineApi> | undefined;
  let closed: Promise<void> | undefined;

  function sandbox(toolchain: ToolchainName, image: string, purpose: SandboxPlan["purpose"]): ResidentSlot {
    const labels = { [runLabel]: workspace.id };
    const slot = new ResidentSlot(async () => {
      await (api ??= holdEngineApi(engine));
      const { startSandbox } = await import("./sandbox.js");
      return startSandbox({ engine, image, purpose, workDir, readOnlyFolders: options.mounts, labels }).catch(
        (error: unknown) => {
          throw new HarnessError(`${engine.name} could not start the ${toolchain} container: ${messageOf(error)}`);
        },
      );
    });
    slots.push(slot);
    return slot;
  }

  async function imageFor(toolchain: ToolchainName, stop: AbortSignal): Promise<string> {
    const own = options.images[toolchain];
    if (own === undefined) return ensureImage(engine, toolchain, { notify: options.notify, stop });
    const id = await imageId(engine, own);
    if (id) return id;
    throw new ToolchainMissing(
      `The image ${own}, named for ${toolchain}, is not on this machine. Build it, or run \`${engine.name} pull ${own}\`.`,
    );
  }

  async function openToolbox(toolchain: ToolchainName, stop: AbortSignal): Promise<Toolbox> {
    const image = await imageFor(toolchain, stop);
    stop.throwIfAborted();
    const offline = sandbox(toolchain, image, "run");
    const online = sandbox(toolchain, image, "install");
    const probe = await offline
      .run({ script: versionScripts[toolchain], cwd: workDir, timeoutSeconds: 300 })
      .catch((error: unknown) => ({ exitCode: 1, output: messageOf(error) }));
    if (probe.exitCode !== 0) {
      const own = options.images[toolchain];
      const remedy = own ? `The image ${own} needs that toolchain, cargo, sh and perl.` : "Run `bindcheck doctor`.";
      throw new ToolchainMissing(`The ${toolchain} container does not work: ${probe.output.trim()}\n${remedy}`);
    }
    return {
      runner: "container",
      version: firstLine(probe.output),
      image: `${options.images[toolchain] ?? imageTag(toolchain)} ${image}`,
      fingerprint: digest(image),
      run: (command) => offline.run(command),
      install: (command) => online.run(command),
    };
  }

  async function close(): Promise<void> {
    await Promise.all([shelf.close(), ...slots.map((slot) => slot.close())]);
    const releaseApi = await api?.catch(() => undefined);
    await Promise.all([releaseApi?.(), janitor()]);
    await workspace.close();
  }

  return {
    kind: "container",
    workDir,
    isReady: async (toolchain) =>
      (await imageId(engine, options.images[toolchain] ?? imageTag(toolchain))) !== undefined,
    open: (toolchain) => shelf.open(toolchain),
    close: () => (closed ??= close()),
  };
}
