import { digest } from "../../support/digest.js";
import { ToolchainMissing } from "../../support/errors.js";
import { ledgerPath } from "../cache.js";
import type { Engine } from "../container/engine.js";
import { withLock } from "../lock.js";
import { makeBaseImage } from "./base-image.js";
import { buildImage } from "./build-image.js";
import { describeCost } from "./costs.js";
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
    await (image === "base"
      ? makeBaseImage(engine, options.stop)
      : buildImage(engine, image, imageTag(parentOf(image)), options.stop));
    const id = await imageId(engine, tag);
    if (!id) throw new ToolchainMissing(`${engine.name} built ${tag} but does not list it. Run \`bindcheck doctor\`.`);
    return id;
  };
  return withLock(
    ledgerPath("images", `${image}-${digest(tag)}`),
    buildOnce,
    { signal: options.stop, notify: options.notify },
    `building the ${image} image`,
  );
}
