import { existsSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { ToolchainMissing, UsageError } from "../../support/errors.js";
import type { Engine } from "../container/engine.js";
import { onPath } from "../on-path.js";
import { lastLines, runTethered } from "../tethered.js";
import { imageId } from "./ensure-image.js";
import { currentTags } from "./tags.js";

/** The tags of this bindcheck's images that the engine has. */
export async function presentImages(engine: Engine): Promise<string[]> {
  const present: string[] = [];
  for (const tag of currentTags()) if (await imageId(engine, tag)) present.push(tag);
  return present;
}

async function piped(
  engine: Engine,
  doing: string,
  script: string,
  args: readonly string[],
  stop?: AbortSignal,
): Promise<void> {
  const { ok, output } = await runTethered(["bash", "-o", "pipefail", "-c", script, "bash", ...args], {
    env: engine.env,
    stop,
  });
  if (!ok) throw new ToolchainMissing(`${engine.name} could not ${doing}.\n${lastLines(output)}`);
}

/** One archive holds a layer once, however many images share it. It is compressed on its way to the disk. */
export async function saveImages(
  engine: Engine,
  tags: readonly string[],
  file: string,
  stop?: AbortSignal,
): Promise<void> {
  const save = engine.name === "podman" ? "podman save --multi-image-archive" : "docker save";
  const script = `file=$1; shift; ${save} "$@" | ${onPath("zstd") ? "zstd -q -T0" : "gzip -1"} >"$file"`;
  const part = `${file}.part`;
  await mkdir(dirname(file), { recursive: true });
  try {
    await piped(engine, "save the images", script, [part, ...tags], stop);
    await rename(part, file);
  } finally {
    await rm(part, { force: true });
  }
}

export async function loadImages(engine: Engine, file: string, stop?: AbortSignal): Promise<void> {
  if (!existsSync(file)) throw new UsageError(`${file} does not exist. \`bindcheck images save\` writes such a file.`);
  // Both engines read gzip themselves.
  const script = `if zstd -lq "$1" >/dev/null 2>&1; then zstd -dc "$1"; else cat "$1"; fi | ${engine.name} load`;
  await piped(engine, `load ${file}`, script, [file], stop);
}
