import { randomBytes } from "node:crypto";
import { mkdir } from "node:fs/promises";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ToolchainMissing } from "../../support/errors.js";
import { quote } from "../../support/shell.js";
import { hireJanitor } from "../janitor.js";
import { lastLines, tether } from "../tethered.js";
import type { Engine } from "./engine.js";

type Release = () => Promise<void>;

/** testcontainers keeps one client for the whole process, so every runner in it must use the same address. */
const folder = join(process.env["XDG_RUNTIME_DIR"] ?? tmpdir(), `bindcheck-api-${randomBytes(6).toString("hex")}`);
const socket = join(folder, "podman.sock");

let users = 0;
let service: Promise<Release> | undefined;
let stopped: Promise<void> = Promise.resolve();

/** Makes the engine's API reachable by testcontainers until the result is called. */
export async function holdEngineApi(engine: Engine): Promise<Release> {
  const started = (service ??= stopped.then(() =>
    engine.name === "podman" ? servePodman(engine) : useDocker(engine),
  ));
  users++;
  const release: Release = async () => {
    if (--users > 0) return;
    service = undefined;
    stopped = started.then((stop) => stop()).catch(() => undefined);
    await stopped;
  };
  await started.catch(async (error: unknown) => {
    await release();
    throw error;
  });
  return release;
}

/** Podman has no daemon, so it gets a service of our own that ends with us. */
async function servePodman(engine: Engine): Promise<Release> {
  await mkdir(folder, { mode: 0o700 });
  const janitor = hireJanitor(`rm -rf ${quote(folder)}`);
  const program = tether(["podman", "system", "service", "--time=0", `unix://${socket}`], { env: engine.env });
  const stop: Release = async () => {
    program.cut();
    await program.ended;
    await janitor();
  };
  try {
    while (!(await accepts(socket))) {
      const ended = await Promise.race([program.ended, sleep(30)]);
      if (ended)
        throw new ToolchainMissing(`Podman's service ended. Run \`bindcheck doctor\`.\n${lastLines(ended.output)}`);
    }
    await connectTestcontainers(`unix://${socket}`);
    return stop;
  } catch (error) {
    await stop();
    throw error;
  }
}

/** testcontainers knows nothing of Docker's contexts, and must reach the daemon that the command line does. */
async function useDocker(engine: Engine): Promise<Release> {
  const context = await engine.cli(["context", "inspect", "--format", "{{.Endpoints.docker.Host}}"]);
  await connectTestcontainers(process.env["DOCKER_HOST"] ?? (context.ok ? context.output.trim() : ""));
  return () => Promise.resolve();
}

async function connectTestcontainers(address: string): Promise<void> {
  // It takes most of a second to load, which commands that start no container should not pay.
  const { getContainerRuntimeClient } = await import("testcontainers");
  const before = process.env["DOCKER_HOST"];
  process.env["DOCKER_HOST"] = address;
  try {
    await getContainerRuntimeClient();
  } finally {
    if (before === undefined) delete process.env["DOCKER_HOST"];
    else process.env["DOCKER_HOST"] = before;
  }
}

function accepts(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = connect(path, () => {
      probe.destroy();
      resolve(true);
    }).on("error", () => resolve(false));
  });
}
