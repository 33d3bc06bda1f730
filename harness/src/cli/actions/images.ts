import { resolve } from "node:path";
import { findEngine } from "../../runners/container/engine.js";
import { loadImages, presentImages, saveImages } from "../../runners/images/archive.js";
import { ToolchainMissing } from "../../support/errors.js";
import { interruptible } from "../interrupt.js";
import type { Flags } from "../options.js";
import { notify } from "../print.js";
import { choicesOf } from "../settings.js";

/** Prints the images that the engine then has. */
export async function imagesCommand(verb: "list" | "save" | "load", file: string, flags: Flags): Promise<number> {
  const search = await findEngine((await choicesOf(flags)).engine);
  if (!search.engine) throw new ToolchainMissing(`No container engine answers: ${search.reason}.`);
  const { engine } = search;
  const work = async (stop: AbortSignal): Promise<string[]> => {
    if (verb === "load") await loadImages(engine, resolve(file), stop);
    const tags = await presentImages(engine);
    if (verb !== "save") return tags;
    if (tags.length === 0) throw new ToolchainMissing(`${engine.name} has no image to save. Run \`bindcheck setup\`.`);
    await saveImages(engine, tags, resolve(file), stop);
    return tags;
  };
  for (const tag of await interruptible(work, () => notify("Stopping."))) notify(tag);
  return 0;
}
