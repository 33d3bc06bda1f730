import { digest } from "../../support/digest.js";
import { projectFiles } from "../../support/project-files.js";
import type { ToolchainName } from "../runner.js";
import { toolchainNames } from "../toolchains.js";

export type ImageName = ToolchainName | "base";

/** `localhost` is no registry, so a missing image cannot be taken for someone else's. */
export const imagePrefix = "localhost/bindcheck/";

export const baseRecipe = { suite: "trixie", variant: "apt", include: "ca-certificates" } as const;

export function parentOf(toolchain: ToolchainName): ImageName {
  return toolchain === "rust" ? "base" : "rust";
}

/** Changes with any file of the image's folder or of its parent's, so an image that is present is never stale. */
export function imageTag(image: ImageName): string {
  const content = image === "base" ? [baseRecipe] : [imageTag(parentOf(image)), projectFiles(`docker/${image}`)];
  return `${imagePrefix}${image}:${digest(...content)}`;
}

/** Those of this bindcheck's images, parents first. */
export function currentTags(): string[] {
  return (["base", ...toolchainNames] as const).map(imageTag);
}
