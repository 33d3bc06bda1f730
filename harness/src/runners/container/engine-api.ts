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
import type { Engine, EngineName } from "./engine.js";

type Release = () => Promise<void>;

/** testcontainers keeps one client for the whole process, so every runner in it must use the same address. */
const folder = join(process.env["XDG_RUNTIME_DIR"] ?? tmpdir(), `bindcheck-api-${randomBytes(6).toString("hex")}`);
const socket = join(folder, "podman.sock");

let connected: EngineName | undefined;
let users = 0;
let service: Promise<Release> | undefined;
let stopped: Promise<void> = Promise.resolve();

/** Makes the engine's API reachable by testcontainers until the result is called. */
export async function holdEngineApi(engine: Engine): Promise<Release> {
  if ((connected ??= engine.name) !== engine.name)
    throw new ToolchainMissing(`This process has used ${connected}, and cannot use ${engine.name} too.`);
  const started = (service ??= stopped.then(() =>
    engine.name === "podman" && !engine.remote ? servePodman(engine) : useService(engine),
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

/** A remote Podman, such as a Mac's, has no `system service`. Its machine forwards one to a socket. */
async function podmanAddress(engine: Engine): Promise<string> {
  const named = process.env["CONTAINER_HOST"];
  if (named?.startsWith("unix://")) return named;
  const { ok, output } = await engine.cli(["machine", "inspect", "--format", "{{.ConnectionInfo.PodmanSocket.Path}}"]);
  const path = ok ? /^\/.*/m.exec(output)?.[0] : undefined;
  if (path !== undefined) return `unix://${path}`;
  throw new ToolchainMissing(
    "Podman is remote, and has no socket on this machine. Set CONTAINER_HOST to a unix:// address.",
  );
}

/** testcontainers knows nothing of Docker's contexts. */
async function dockerAddress(engine: Engine): Promise<string> {
  const context = await engine.cli(["context", "inspect", "--format", "{{.Endpoints.docker.Host}}"]);
  return process.env["DOCKER_HOST"] ?? (context.ok ? context.output.trim() : "");
}

/** For an engine whose service is running: testcontainers must reach the one that the command line does. */
async function useService(engine: Engine): Promise<Release> {
  await connectTestcontainers(await (engine.name === "podman" ? podmanAddress : dockerAddress)(engine));
  return () => Promise.resolve();
}

async function connectTestcontainers(address: string): Promise<void> {
  // It takes most of a second to load, which commands that start no container should not pay.
  const { getContainerRuntimeClient } = await import("testcontainers");
  // No port is published, so it need not look for the host on a network `bridge`, which a daemon may lack.
  const settings = Object.entries({ DOCKER_HOST: address, TESTCONTAINERS_HOST_OVERRIDE: "localhost" });
  const before = { ...process.env };
  for (const [name, value] of settings) process.env[name] = value;
  try {
    await getContainerRuntimeClient();
  } finally {
    for (const [name] of settings) {
      if (before[name] === undefined) Reflect.deleteProperty(process.env, name);
      else process.env[name] = before[name];
    }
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
