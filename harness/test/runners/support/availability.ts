import { findEngine, type Engine } from "../../../src/runners/container/engine.js";
import { probeHost } from "../../../src/runners/host/probe.js";
import { ensureImage, imageId } from "../../../src/runners/images/ensure-image.js";
import { imageTag } from "../../../src/runners/images/tags.js";
import { onPath } from "../../../src/runners/on-path.js";

/** An engine with the Rust image. Tests never pull, so it must have the base image or be able to bootstrap it. */
export async function testEngine(): Promise<Engine | undefined> {
  const search = await findEngine();
  const { engine } = search;
  if (!engine) return unavailable(search.reason);
  if (!onPath("mmdebstrap") && !(await imageId(engine, imageTag("base")))) return unavailable("there is no base image");
  await ensureImage(engine, "rust", { notify: console.log });
  return engine;
}

export async function hostHasRust(): Promise<boolean> {
  const rust = await probeHost("rust");
  return rust.found || (unavailable(rust.cause) ?? false);
}

function unavailable(reason: string): undefined {
  if (process.env["BINDCHECK_REQUIRE_LANES"] === "1") throw new Error(`These tests may not be skipped, but ${reason}`);
  return undefined;
}
