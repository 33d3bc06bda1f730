import { digest } from "../../support/digest.js";
import { ToolchainMissing } from "../../support/errors.js";
import { projectPath } from "../../support/project-files.js";
import { ledgerPath } from "../cache.js";
import type { Engine } from "../container/engine.js";
import { withLock } from "../lock.js";
import { caBundle, proxyVariables } from "../network.js";
import type { ToolchainName } from "../runner.js";
import { lastLines } from "../tethered.js";
import { makeBaseImage } from "./base-image.js";
import { describeCost } from "./costs.js";
import { runBuild } from "./run-build.js";
import { type ImageName, imageTag, parentOf } from "./tags.js";

export interface BuildOptions {
  readonly notify: (message: string) => void;
  readonly stop?: AbortSignal;
}

/** The id of a local image. Never pulls. */
export async function imageId(engine: Engine, reference: string): Promise<string | undefined> {
  const { ok, output } = await engine.cli(["image", "inspect", "--format", "{{.Id}}", reference]);
  return ok ? /[0-9a-f]{64}/.exec(output)?.[0] : undefined;
}

/** Builds the image and its parents where they are missing, and gives its id. Of several runs, only one builds. */
export async function ensureImage(engine: Engine, image: ImageName, options: BuildOptions): Promise<string> {
  const tag = imageTag(image);
  const present = await imageId(engine, tag);
  if (present) return present;
  if (image !== "base") await ensureImage(engine, parentOf(image), options);

  const buildOnce = async (): Promise<string> => {
    const builtMeanwhile = await imageId(engine, tag);
    if (builtMeanwhile) return builtMeanwhile;
    options.notify(`Building the ${image} image, once: ${describeCost(image)}.`);
    await (image === "base" ? makeBaseImage(engine, options.stop) : build(engine, image, options.stop));
    const id = await imageId(engine, tag);
    if (!id) throw new ToolchainMissing(`${engine.name} built ${tag} but does not list it. Run \`bindcheck doctor\`.`);
    return id;
  };
  return withLock(ledgerPath("images", `${image}-${digest(tag)}`), buildOnce, options.stop);
}

async function build(engine: Engine, toolchain: ToolchainName, stop?: AbortSignal): Promise<void> {
  const bundle = caBundle();
  const args = [
    ...["--network=host", `--tag=${imageTag(toolchain)}`],
    // Podman is slow to commit a layer, so it commits one for the whole file.
    ...(engine.name === "podman" ? ["--pull=never", "--layers=false"] : ["--pull=false"]),
    `--build-arg=PARENT=${imageTag(parentOf(toolchain))}`,
    // Podman passes these on by itself. Given by name alone, their values stay out of the process list.
    ...(engine.name === "docker" ? Object.keys(proxyVariables()).map((name) => `--build-arg=${name}`) : []),
    // A secret is mounted for the steps that ask for it and is no part of the image.
    ...(bundle ? [`--secret=id=ca,src=${bundle}`] : []),
    `--file=${projectPath("docker", toolchain, "Containerfile")}`,
    projectPath("docker", toolchain),
  ];
  const { ok, output } = await runBuild(engine, args, stop);
  if (ok) return;
  throw new ToolchainMissing(
    `The ${toolchain} image did not build. Check the network and the free disk, then run \`bindcheck setup\`.\n` +
      lastLines(output, 25),
  );
}
