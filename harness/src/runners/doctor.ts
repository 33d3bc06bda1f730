import { access, constants, mkdir, statfs } from "node:fs/promises";
import { messageOf } from "../support/errors.js";
import { cacheEntries, megabytesOf } from "./cache-entries.js";
import { cacheLimitMegabytes } from "./cache-limit.js";
import { cacheDir } from "./cache.js";
import { type Engine, type EngineName, findEngine, namedEngine } from "./container/engine.js";
import { whyUnlimited } from "./container/limits.js";
import { describeSize } from "./describe-size.js";
import { probeHost } from "./host/probe.js";
import { describeCost } from "./images/costs.js";
import { imageId } from "./images/ensure-image.js";
import { imageTag } from "./images/tags.js";
import type { ToolchainName } from "./runner.js";
import { lastLines } from "./tethered.js";
import { toolchainNames } from "./toolchains.js";

export interface Observation {
  readonly section: "Engine" | "Images" | "Host toolchains" | "Cache";
  readonly name: string;
  readonly detail: string;
  /** Present exactly when this is a gap. */
  readonly remedy?: string;
}

export interface Diagnosis {
  readonly observations: readonly Observation[];
  /** Whether any lane can run: the cache works, and so does an engine or the host's Rust. */
  readonly usable: boolean;
}

export interface DoctorOptions {
  readonly engine?: EngineName;
  /** The user's own images. */
  readonly images?: Partial<Record<ToolchainName, string>>;
}

const lowDiskMegabytes = 2000;

/** Looks at the machine, and installs nothing. */
export async function doctor(options: DoctorOptions = {}): Promise<Diagnosis> {
  const cache = await observeCache();
  const search = await findEngine(namedEngine(options.engine)).catch((error: unknown) => ({
    engine: undefined,
    reason: messageOf(error),
  }));
  const engine: Observation = search.engine
    ? await observeEngine(search.engine)
    : { section: "Engine", name: "none", detail: search.reason, remedy: "Run `bindcheck setup`." };
  const limits = search.engine && engine.remedy === undefined ? await observeLimits(search.engine) : [];
  const images: Observation[] = [];
  const host: Observation[] = [];
  for (const toolchain of toolchainNames) {
    if (search.engine) images.push(await observeImage(search.engine, toolchain, options.images?.[toolchain]));
    host.push(await observeHost(toolchain));
  }
  const canRun = [engine, ...host].some(({ remedy }) => remedy === undefined);
  return { observations: [engine, ...limits, ...images, ...host, cache], usable: canRun && cache.remedy === undefined };
}

export function formatDiagnosis({ observations }: Diagnosis): string {
  const width = Math.max(...observations.map(({ name }) => name.length));
  const lines = observations.flatMap(({ section, name, detail, remedy }, index) => [
    ...(section === observations[index - 1]?.section ? [] : ["", section]),
    `  ${remedy === undefined ? "✓" : "✗"} ${name.padEnd(width)}  ${detail}`,
    ...(remedy === undefined ? [] : [`    ${" ".repeat(width)}  ${remedy}`]),
  ]);
  return lines.slice(1).join("\n");
}

/** An engine can answer and still be unable to start a container. */
async function observeEngine(engine: Engine): Promise<Observation> {
  const seen = { section: "Engine", name: engine.name } as const;
  const detail = engine.version + (engine.rootless ? ", rootless" : "");
  const image = await imageId(engine, imageTag("base"));
  const trial = image && (await engine.cli(["run", "--rm", "--pull=never", "--network=none", image, "true"]));
  if (!trial || trial.ok) return { ...seen, detail };
  return {
    ...seen,
    detail: `${detail}, cannot start a container: ${lastLines(trial.output, 1)}`,
    remedy: "Run `bindcheck setup`. If you have a containers.conf, see docs/runners.md for what it must say.",
  };
}

/** They can be tried only once there is an image. Lanes run without them. */
async function observeLimits(engine: Engine): Promise<Observation[]> {
  const image = await imageId(engine, imageTag("base"));
  if (image === undefined) return [];
  const seen = { section: "Engine", name: "limits" } as const;
  const reason = await whyUnlimited(engine, image);
  if (reason === undefined) return [{ ...seen, detail: "memory and processes are limited" }];
  const remedy =
    "A consumer that runs wild can use up the machine. A rootless engine needs cgroups v2 and a systemd session.";
  return [{ ...seen, detail: reason, remedy }];
}

async function observeImage(engine: Engine, name: ToolchainName, own: string | undefined): Promise<Observation> {
  const seen = { section: "Images", name } as const;
  const tag = own ?? imageTag(name);
  if (await imageId(engine, tag)) return { ...seen, detail: tag };
  if (own) return { ...seen, detail: `${own} is not on this machine`, remedy: `Run \`${engine.name} pull ${own}\`.` };
  return {
    ...seen,
    detail: "not built",
    remedy: `Built on first use or by \`bindcheck setup\`: ${describeCost(name)}.`,
  };
}

async function observeHost(name: ToolchainName): Promise<Observation> {
  const tools = await probeHost(name);
  const state = tools.found ? { detail: tools.version } : { detail: tools.cause, remedy: tools.remedy };
  return { section: "Host toolchains", name, ...state };
}

async function observeCache(): Promise<Observation> {
  const seen = { section: "Cache", name: "folder" } as const;
  const dir = cacheDir();
  try {
    await mkdir(dir, { recursive: true });
    await access(dir, constants.W_OK);
  } catch (error) {
    return { ...seen, detail: messageOf(error), remedy: "Set BINDCHECK_CACHE to a folder that you can write." };
  }
  const { bavail, bsize } = await statfs(dir);
  const free = (bavail * bsize) / 1e6;
  const detail = `${dir}: ${describeSize(await megabytesOf(await cacheEntries()))} used of ${describeSize(cacheLimitMegabytes())}, ${describeSize(free)} free`;
  if (free >= lowDiskMegabytes) return { ...seen, detail };
  return { ...seen, detail, remedy: "Free some disk, run `bindcheck clean`, or move the cache with BINDCHECK_CACHE." };
}
