import { forPlatforms, isPlatform } from "../../model/platform.js";
import { digest } from "../../support/digest.js";
import { projectFiles } from "../../support/project-files.js";
import type { ToolchainName } from "../runner.js";
import { toolchainNames } from "../toolchains.js";

export type ImageName = ToolchainName | "base";

/** `localhost` is no registry, so a missing image cannot be taken for someone else's. */
export const imagePrefix = "localhost/bindcheck/";

export const baseRecipe = { suite: "trixie", variant: "apt", include: "ca-certificates" } as const;

const parents: Readonly<Partial<Record<ToolchainName, ImageName>>> = {
  rust: "base",
  jvm25: "jvm",
  gradle: "jvm",
  ...forPlatforms(() => "c" as const),
};

export function parentOf(toolchain: ToolchainName): ImageName {
  return parents[toolchain] ?? "rust";
}

/** The folder of an image's recipe. Images that share one differ by the build's argument `IMAGE`. */
export function recipeOf(image: ImageName): string {
  return `docker/${isPlatform(image) ? "platform" : image === "dotnet10" ? "dotnet" : image}`;
}

/** Changes with any file of the image's folder or of its parent's, so an image that is present is never stale. */
export function imageTag(image: ImageName): string {
  const content = image === "base" ? [baseRecipe] : [imageTag(parentOf(image)), projectFiles(recipeOf(image))];
  return `${imagePrefix}${image}:${digest(...content)}`;
}

/** Those of this bindcheck's images, parents first. */
export function currentTags(): string[] {
  return (["base", ...toolchainNames] as const).map(imageTag);
}
