import { copyFile, cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { ToolchainMissing } from "../../support/errors.js";
import { projectPath } from "../../support/project-files.js";
import type { Engine } from "../container/engine.js";
import { caBundle, proxyVariables } from "../network.js";
import { type Ended, lastLines } from "../tethered.js";
import { withScratch } from "../workspace.js";
import { runBuild } from "./run-build.js";
import { type ImageName, imageTag, recipeOf } from "./tags.js";

/** Docker 23 and later have BuildKit only through the plugin buildx, which Debian and Homebrew pack apart. */
async function canMountSecrets(engine: Engine, stop?: AbortSignal): Promise<boolean> {
  return engine.name === "podman" || (await engine.cli(["buildx", "version"], stop)).ok;
}

/** Docker's older builder mounts nothing, so there the CA bundle is copied in, and removed by a last step. */
export function withoutMounts(recipe: string, hasBundle: boolean): string {
  const plain = recipe.replaceAll(/^RUN --mount=\S+/gm, "RUN");
  if (!hasBundle) return plain;
  return `${plain.replace(/^FROM .*/m, "$&\nCOPY ca.crt /run/secrets/ca")}\nRUN rm -r /run/secrets\n`;
}

/** Builds `docker/IMAGE` on an image that is present. */
export async function buildImage(engine: Engine, image: ImageName, parent: string, stop?: AbortSignal): Promise<void> {
  const [bundle, own] = [caBundle(), projectPath(recipeOf(image))];
  const recipe = await readFile(join(own, "Containerfile"), "utf8");
  const mounts = await canMountSecrets(engine, stop);
  const buildIn = (folder: string): Promise<Ended> => {
    const args = [
      ...["--network=host", `--tag=${imageTag(image)}`, `--build-arg=PARENT=${parent}`],
      ...(/^ARG IMAGE$/m.test(recipe) ? [`--build-arg=IMAGE=${image}`] : []),
      // Podman is slow to commit a layer, so it commits one for the whole file.
      ...(engine.name === "podman" ? ["--pull=never", "--layers=false"] : ["--pull=false"]),
      // Podman passes these on by itself. Given by name alone, their values stay out of the process list.
      ...(engine.name === "docker" ? Object.keys(proxyVariables()).map((name) => `--build-arg=${name}`) : []),
      // A secret is mounted for the steps that ask for it and is no part of the image.
      ...(bundle && mounts ? [`--secret=id=ca,src=${bundle}`] : []),
      ...[`--file=${join(folder, "Containerfile")}`, folder],
    ];
    return runBuild({ ...engine, env: { ...engine.env, DOCKER_BUILDKIT: mounts ? "1" : "0" } }, args, stop);
  };
  const buildCopy = async (folder: string): Promise<Ended> => {
    await cp(own, folder, { recursive: true });
    if (bundle) await copyFile(bundle, join(folder, "ca.crt"));
    await writeFile(join(folder, "Containerfile"), withoutMounts(recipe, bundle !== undefined));
    return buildIn(folder);
  };
  const { ok, output } = await (mounts ? buildIn(own) : withScratch(buildCopy));
  if (ok) return;
  throw new ToolchainMissing(
    `The ${image} image did not build. Mend what ${engine.name} says below, then run \`bindcheck setup\`.\n${lastLines(output, 25)}`,
  );
}
