import { createInterface } from "node:readline/promises";
import pLimit from "p-limit";
import { Interrupted, ToolchainMissing, UsageError } from "../support/errors.js";
import { holdCache } from "./cache.js";
import { type Engine, type EngineName, findEngine, namedEngine } from "./container/engine.js";
import { slowestFirst } from "./images/costs.js";
import { debianRelease } from "./images/debian-host.js";
import { ensureImage, imageId } from "./images/ensure-image.js";
import { imageTag } from "./images/tags.js";
import { installPackages } from "./install-packages.js";
import { hasSystemProgram } from "./on-path.js";
import type { ToolchainName } from "./runner.js";

export interface SetupOptions {
  /** Install packages without asking. */
  readonly yes: boolean;
  readonly engine?: EngineName;
  /** The images to build. */
  readonly toolchains: readonly ToolchainName[];
  notify(message: string): void;
  readonly stop?: AbortSignal;
}

/** A build mostly downloads and unpacks, on one core. */
const buildsAtOnce = 2;

/** Gets a container engine and builds images. One image that fails does not keep the others from being built. */
export async function setup(options: SetupOptions): Promise<void> {
  const cacheInUse = await holdCache();
  try {
    const engine = await getEngine(options);
    options.notify(`Using ${engine.name} ${engine.version}.`);
    if (options.toolchains.length === 0) return;
    // Every image needs this one, so its failure is reported once.
    await ensureImage(engine, "rust", options);
    const inTurn = pLimit(buildsAtOnce);
    const build = async (toolchain: ToolchainName): Promise<void> => {
      await ensureImage(engine, toolchain, options);
      options.notify(`The ${toolchain} image is ready.`);
    };
    const toolchains = slowestFirst([...new Set(options.toolchains)]);
    const outcomes = await Promise.allSettled(toolchains.map((toolchain) => inTurn(build, toolchain)));
    const failures = outcomes.flatMap((outcome) => {
      if (outcome.status === "fulfilled") return [];
      if (outcome.reason instanceof ToolchainMissing) return [outcome.reason.message];
      throw outcome.reason;
    });
    if (failures.length > 0) throw new ToolchainMissing(failures.join("\n\n"));
  } finally {
    await cacheInUse.release();
  }
}

async function getEngine(options: SetupOptions): Promise<Engine> {
  let search = await findEngine(options.engine);
  if (!search.engine && namedEngine(options.engine) === "docker")
    throw new ToolchainMissing(`${search.reason}. bindcheck installs only Podman. Get \`docker info\` to work.`);
  const packages = (await debianRelease()) === undefined ? [] : await missingPackages(search.engine);
  if (packages.length > 0) {
    if (options.yes || (await consents(packages))) {
      options.notify(`Installing ${packages.join(", ")}.`);
      await installPackages(packages);
      search = await findEngine(options.engine);
    } else if (!search.engine) {
      const why = process.stdin.isTTY ? "the install was declined" : "there is no terminal on which to ask";
      throw new UsageError(
        `No container engine answers, and ${why}. \`bindcheck setup --yes\` installs ${packages.join(", ")}.`,
      );
    }
  }
  if (search.engine) return search.engine;
  throw new ToolchainMissing(
    `No container engine answers: ${search.reason}. bindcheck installs one only on Debian, and repairs none. ` +
      "Get `podman info` or `docker info` to work, or pass `--runner host`.",
  );
}

/** An engine that already answers may still lack the runtime that we configure, or the means to make a base image. */
async function missingPackages(engine: Engine | undefined): Promise<string[]> {
  const packages: string[] = [];
  const need = (program: string, ...names: string[]): void => {
    if (!hasSystemProgram(program)) packages.push(...names);
  };
  if (!engine) need("podman", "podman");
  if (engine?.name !== "docker") {
    need("runc", "runc");
    if (process.getuid?.() !== 0) {
      need("newuidmap", "uidmap");
      need("fuse-overlayfs", "fuse-overlayfs");
    }
  }
  if (!engine || !(await imageId(engine, imageTag("base")))) need("mmdebstrap", "mmdebstrap", "debian-archive-keyring");
  return packages;
}

async function consents(packages: readonly string[]): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const left = new AbortController();
  terminal.on("close", () => left.abort());
  try {
    const question = `Install ${packages.join(", ")} with apt-get? [y/N] `;
    return /^y(es)?$/i.test((await terminal.question(question, { signal: left.signal })).trim());
  } catch {
    throw new Interrupted();
  } finally {
    terminal.close();
  }
}
