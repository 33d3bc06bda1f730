import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ToolchainMissing } from "../../support/errors.js";
import { quote } from "../../support/shell.js";
import type { Engine } from "../container/engine.js";
import { hireJanitor } from "../janitor.js";
import { onPath } from "../on-path.js";
import { lastLines, runTethered, type Ended } from "../tethered.js";
import { buildImage } from "./build-image.js";
import { aptSource, type AptSource } from "./debian-host.js";
import { baseRecipe, imageTag } from "./tags.js";

/** A Debian machine makes the base from its own mirror and needs no registry. Others take the official image. */
export async function makeBaseImage(engine: Engine, stop?: AbortSignal): Promise<void> {
  const source = await aptSource();
  if (source && onPath("mmdebstrap")) return bootstrap(engine, source, stop);
  const official = `debian:${baseRecipe.suite}`;
  const remedy = source
    ? "Run `bindcheck setup`, which needs no registry."
    : "Check the engine's access to its registry.";
  insist(await engine.cli(["pull", official], stop), `Could not pull ${official}. ${remedy}`);
  await buildImage(engine, "base", official, stop);
}

async function bootstrap(engine: Engine, source: AptSource, stop?: AbortSignal): Promise<void> {
  const { suite, variant, include } = baseRecipe;
  const folder = await mkdtemp(join(tmpdir(), "bindcheck-base-"));
  const janitor = hireJanitor(`rm -rf ${quote(folder)}`);
  const archive = join(folder, "base.tar");
  try {
    const options = [`--variant=${variant}`, `--include=${include}`, ...source.options.map((o) => `--aptopt=${o}`)];
    insist(
      await runTethered(["mmdebstrap", ...options, suite, archive, source.mirror], { stop }),
      `Could not bootstrap Debian ${suite}. Check that \`apt-get update\` works and debian-archive-keyring is current.`,
    );
    const path = "ENV PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";
    insist(await engine.cli(["import", "--change", path, archive, imageTag("base")], stop), "Could not import Debian.");
  } finally {
    await janitor();
  }
}

function insist(step: Ended, complaint: string): void {
  if (!step.ok) throw new ToolchainMissing(`${complaint}\n${lastLines(step.output)}`);
}
