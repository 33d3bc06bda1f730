import { cp, mkdir, realpath, symlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type Batch, merged } from "../../build/batch.js";
import { BindingsBuild, generate, planOf } from "../../build/bindings-build.js";
import type { Built } from "../../build/built.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import type { Packaging } from "../../languages/packaging.js";
import type { Fault } from "../../model/fault.js";
import { type Interface, emptyInterface } from "../../model/interface.js";
import { removeTree } from "../../runners/remove-tree.js";
import { linesOf } from "../../support/code.js";
import { HarnessError } from "../../support/errors.js";
import { writeFiles } from "../../support/write-files.js";
import { packageFault, steps } from "./judge.js";
import { type Part, toolSeconds, whyNoTool } from "./part.js";
import { sampleOf } from "./sample.js";

function packagingOf({ libraries, language }: LaneSetup, api: Interface = emptyInterface): Packaging | string {
  const { packages } = libraries.crateBuilder.subject.dialect;
  if (packages === undefined) return "The subject generates no package.";
  const own = language === "all" ? undefined : packages[language];
  return typeof own === "function" ? own(api) : (own ?? "bindcheck cannot build this lane's package.");
}

/**
 * Where the subject reads interface files, the batch's library serves the bindings of a small part of it, which saves
 * compiling them all a second time.
 */
function packaged({ crateBuilder, members }: Built): Batch {
  return crateBuilder.subject.dialect.idl ? sampleOf(members) : members;
}

/** Fresh output, which no build has added to. */
async function copyPackage(built: Built, sample: Batch, to: string): Promise<void> {
  const { setup, lane, crateBuilder, members } = built;
  const input = sample.length < members.length ? "idl" : built.input;
  const library = dirname(await realpath(join(built.folder, "crate")));
  const { folder } = await BindingsBuild.begin(setup, lane, sample, planOf(sample), input, library);
  try {
    const [fault] = (await generate(setup, lane, folder, input)) ?? [];
    if (fault) throw new HarnessError(`Generating the package failed: ${fault.title}\n${fault.detail}`);
    await cp(join(folder, "generated"), to, { recursive: true, verbatimSymlinks: true });
  } finally {
    await crateBuilder.executor.discard(folder);
  }
}

async function takeUp(built: Built, sample: Batch, packaging: Packaging, cwd: string): Promise<Fault[]> {
  const { crateBuilder, lane, env } = built;
  await copyPackage(built, sample, join(cwd, "package"));
  await writeFiles(join(cwd, "app"), packaging.files);
  await mkdir(join(cwd, "build"));
  await symlink(join(built.folder, "lib"), join(cwd, "lib"));
  for (const step of steps) {
    if (step === "use") await removeTree(join(cwd, "package"));
    const script = linesOf(packaging[step]).join("\n");
    const outcome = await crateBuilder.executor.run(lane.consumer.toolchain, {
      script,
      cwd,
      env,
      timeoutSeconds: toolSeconds,
    });
    if (outcome.exitCode !== 0) return [packageFault(packaging, step, outcome)];
  }
  return [];
}

/** The generator's output, taken up as a package. The library is named to it. */
export const sourcePackage: Part = {
  async whyNot(setup) {
    const packaging = packagingOf(setup);
    return typeof packaging === "string" ? packaging : whyNoTool(setup, packaging);
  },
  async inspect(built) {
    const sample = packaged(built);
    const packaging = packagingOf(built.setup, merged(sample.map(({ api }) => api)));
    if (typeof packaging === "string") throw new HarnessError(packaging);
    const { executor } = built.crateBuilder;
    const folder = await executor.folder("package");
    try {
      return await takeUp(built, sample, packaging, folder);
    } finally {
      await executor.discard(folder);
    }
  },
};
