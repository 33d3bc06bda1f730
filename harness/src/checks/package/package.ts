import { cp, mkdir, realpath, symlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Assembly, generate, planOf } from "../../engine/produce/assembly.js";
import type { Built } from "../../engine/produce/built.js";
import type { Venue } from "../../engine/venue.js";
import type { Packaging } from "../../languages/packaging.js";
import { removeTree } from "../../runners/remove-tree.js";
import { linesOf } from "../../support/code.js";
import { HarnessError } from "../../support/errors.js";
import { patience } from "../../support/patience.js";
import { writeFiles } from "../../support/write-files.js";
import type { Fault } from "../fault.js";
import type { Inspection } from "../inspection.js";
import { packageFault, steps } from "./judge.js";
import { sampleOf } from "./sample.js";

const toolSeconds = 1200;

function packagingOf({ libraries, language }: Venue): Packaging | string {
  const { packages } = libraries.forge.subject.dialect;
  if (packages === undefined) return "The subject generates no package.";
  return (language === "all" ? undefined : packages[language]) ?? "bindcheck cannot build this lane's package.";
}

/**
 * Fresh output, which no build has added to. Where the subject reads interface files, the batch's library serves the
 * bindings of a small part of it, which saves compiling them all a second time.
 */
async function copyPackage(built: Built, to: string): Promise<void> {
  const { venue, lane, forge, members } = built;
  const sample = forge.subject.dialect.idl ? sampleOf(members) : members;
  const input = sample.length < members.length ? "idl" : built.input;
  const library = dirname(await realpath(join(built.folder, "crate")));
  const { folder } = await Assembly.begin(venue, lane, sample, planOf(sample), input, library);
  try {
    const [fault] = (await generate(venue, lane, folder, input)) ?? [];
    if (fault) throw new HarnessError(`Generating the package failed: ${fault.title}\n${fault.detail}`);
    await cp(join(folder, "generated"), to, { recursive: true, verbatimSymlinks: true });
  } finally {
    await forge.workshop.discard(folder);
  }
}

async function takeUp(built: Built, packaging: Packaging, cwd: string): Promise<Fault[]> {
  const { forge, lane, env } = built;
  await copyPackage(built, join(cwd, "package"));
  await writeFiles(join(cwd, "app"), packaging.files);
  await mkdir(join(cwd, "build"));
  await symlink(join(built.folder, "lib"), join(cwd, "lib"));
  for (const step of steps) {
    if (step === "use") await removeTree(join(cwd, "package"));
    const script = linesOf(packaging[step]).join("\n");
    const outcome = await forge.workshop.run(lane.consumer.toolchain, {
      script,
      cwd,
      env,
      timeoutSeconds: toolSeconds,
    });
    if (outcome.exitCode !== 0) return [packageFault(packaging, step, outcome)];
  }
  return [];
}

export const packageCheck: Inspection = {
  check: "package",
  ordinary: true,
  async whyNot(venue) {
    const packaging = packagingOf(venue);
    if (typeof packaging === "string") return packaging;
    const { workshop } = venue.libraries.forge;
    const command = { script: packaging.probe, cwd: workshop.runner.workDir, timeoutSeconds: patience(120) };
    const { exitCode } = await workshop.run(venue.lane?.consumer.toolchain ?? "rust", command);
    return exitCode === 0
      ? undefined
      : `${packaging.tool} cannot run here: \`${packaging.probe.replaceAll("\n", "; ")}\` fails.`;
  },
  async inspect(built) {
    const packaging = packagingOf(built.venue);
    if (typeof packaging === "string") throw new HarnessError(packaging);
    const { workshop } = built.forge;
    const folder = await workshop.folder("package");
    try {
      return await takeUp(built, packaging, folder);
    } finally {
      await workshop.discard(folder);
    }
  },
};
