import { readdirSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { digest } from "../../support/digest.js";
import { HarnessError, ToolchainMissing, messageOf } from "../../support/errors.js";
import { inUseLockPath } from "../cache.js";
import { ensureImage, imageId } from "../images/ensure-image.js";
import { imageTag } from "../images/tags.js";
import { driftOf } from "../images/tested.js";
import { hireJanitor } from "../janitor.js";
import { ResidentSlot } from "../resident-slot.js";
import type { Runner, Toolbox, ToolchainName } from "../runner.js";
import { ToolboxShelf } from "../toolbox-shelf.js";
import type { Workspace } from "../workspace.js";
import { holdEngineApi } from "./engine-api.js";
import type { Engine } from "./engine.js";
import { type Limits, limitsOn, whyUnlimited } from "./limits.js";
import { probeContainer } from "./probe.js";
import type { SandboxPlan } from "./sandbox.js";

export interface ContainerOptions {
  readonly images: Partial<Record<ToolchainName, string>>;
  readonly mounts: readonly string[];
  readonly notify: (message: string) => void;
}

/** Its value is the name of the run's folder. */
export const runLabel = "bindcheck.run";

function firstEntry(folder: string): string[] {
  return readdirSync(folder)
    .slice(0, 1)
    .map((name) => join(folder, name));
}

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
  let limits: Promise<Limits | undefined> | undefined;

  async function findLimits(image: string): Promise<Limits | undefined> {
    const reason = engine.rootless ? await whyUnlimited(engine, image) : undefined;
    if (reason !== undefined) options.notify(`Containers run without limits, since ${reason}.`);
    return reason === undefined ? limitsOn(engine) : undefined;
  }

  function sandbox(toolchain: ToolchainName, image: string, purpose: SandboxPlan["purpose"]): ResidentSlot {
    const labels = { [runLabel]: workspace.id };
    const slot = new ResidentSlot(async () => {
      await (api ??= holdEngineApi(engine));
      const { startSandbox } = await import("./sandbox.js");
      const plan = { engine, image, purpose, workDir, readOnlyFolders: options.mounts, labels };
      return startSandbox({ ...plan, limits: await (limits ??= findLimits(image)) }).catch((error: unknown) => {
        throw new HarnessError(`${engine.name} could not start the ${toolchain} container: ${messageOf(error)}`);
      });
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
    const { arch } = engine.machine;
    if (toolchain === "windows" && arch !== "amd64")
      throw new ToolchainMissing(`Wine runs this lane's x86-64 programs only on x86-64, and the engine is on ${arch}.`);
    const own = options.images[toolchain];
    const image = await imageFor(toolchain, stop);
    stop.throwIfAborted();
    const offline = sandbox(toolchain, image, "run");
    const online = sandbox(toolchain, image, "install");
    const remedy = own ? `The image ${own} needs that toolchain, cargo, sh and perl.` : "Run `bindcheck doctor`.";
    await writeFile(join(workDir, ".mounted"), "");
    const markers = [join(workDir, ".mounted"), inUseLockPath(), ...options.mounts.flatMap(firstEntry)];
    const { version, contents } = await probeContainer((command) => offline.run(command), toolchain, markers, remedy);
    const drift = own === undefined && driftOf(toolchain, version);
    if (drift) options.notify(drift);
    return {
      runner: "container",
      version,
      image: `${own ?? imageTag(toolchain)} ${image}`,
      // An image that is built again from the same recipe and packages has another id, and serves just as well.
      fingerprint: own === undefined ? digest(imageTag(toolchain), version, contents) : digest(image),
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
    cores: engine.machine.cores,
    workDir,
    isReady: async (toolchain) =>
      (await imageId(engine, options.images[toolchain] ?? imageTag(toolchain))) !== undefined,
    open: (toolchain) => shelf.open(toolchain),
    close: () => (closed ??= close()),
  };
}
