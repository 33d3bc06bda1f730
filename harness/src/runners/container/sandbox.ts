import { randomUUID } from "node:crypto";
import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { GenericContainer, Wait, type WaitStrategy } from "testcontainers";
import { cacheDir } from "../cache.js";
import { caBundle, proxyVariables, trustVariables } from "../network.js";
import { Resident, residentArgv } from "../resident.js";
import type { Engine } from "./engine.js";
import type { Limits } from "./limits.js";

export interface SandboxPlan {
  readonly engine: Engine;
  /** By id, which no engine would try to pull. */
  readonly image: string;
  /** `install` has the network and may write the cache. */
  readonly purpose: "run" | "install";
  /** Absent where the engine cannot set them. */
  readonly limits?: Limits;
  readonly workDir: string;
  readonly readOnlyFolders: readonly string[];
  readonly labels: Readonly<Record<string, string>>;
}

const home = "/home/bindcheck";
const scratch = "rw,exec,nosuid,nodev,mode=1777";

/** The settings that testcontainers has no method for. */
class Sandbox extends GenericContainer {
  constructor(image: string, limits: Limits | undefined) {
    super(image);
    // With its input closed the resident exits, and the engine then removes the container.
    Object.assign(this.createOpts, { OpenStdin: true, StdinOnce: true });
    Object.assign(this.hostConfig, {
      AutoRemove: true,
      ReadonlyRootfs: true,
      ...(limits && { PidsLimit: limits.processes, Memory: limits.memoryBytes, MemorySwap: limits.memoryBytes }),
      LogConfig: { Type: "none", Config: {} },
    });
  }
}

/** Commands wait in the resident's input until it reads them, so a started container is a ready one. */
function noWait(): WaitStrategy {
  return Wait.forAll([]);
}

export async function startSandbox(plan: SandboxPlan): Promise<Resident> {
  const { engine, workDir } = plan;
  const online = plan.purpose === "install";
  const hostBundle = online ? caBundle() : undefined;
  // A virtual machine shares the work folder, and has an /etc of its own.
  const bundle = hostBundle && join(workDir, `.ca-${randomUUID()}.crt`);
  if (hostBundle && bundle) await copyFile(hostBundle, bundle);
  const samePath = (path: string, mode: "ro" | "rw") => ({ source: path, target: path, mode }) as const;
  const [program, ...args] = residentArgv();
  const container = await new Sandbox(plan.image, plan.limits)
    .withAutoCleanup(false)
    .withLabels(plan.labels)
    .withEntrypoint([program])
    .withCommand(args)
    .withWorkingDir("/")
    .withUser(engine.rootless ? "0:0" : `${process.getuid?.() ?? 0}:${process.getgid?.() ?? 0}`)
    .withNetworkMode(online ? "host" : "none")
    // Relabelling the user's folders for SELinux would change them for good.
    .withSecurityOpt("no-new-privileges", "label=disable")
    .withTmpFs({ "/tmp": scratch, [home]: scratch })
    .withBindMounts([
      samePath(workDir, "rw"),
      samePath(cacheDir(), online ? "rw" : "ro"),
      ...plan.readOnlyFolders.map((folder) => samePath(folder, "ro")),
    ])
    .withEnvironment({
      HOME: home,
      LANG: "C.UTF-8",
      ...(online ? proxyVariables() : {}),
      ...(bundle ? trustVariables(bundle) : {}),
    })
    .withWaitStrategy(noWait())
    .start();
  return new Resident([engine.name, "attach", "--sig-proxy=false", container.getId()], engine.env, workDir);
}
