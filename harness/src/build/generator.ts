import { join } from "node:path";
import { cachedFolder } from "../runners/cache.js";
import { movedCheckout } from "../subjects/checkout.js";
import { type Resolved, isOutside } from "../subjects/resolve.js";
import { UsageError } from "../support/errors.js";
import { type Executor, InstallFailed, type Installation } from "./executor.js";
import { inSharedTarget } from "./shared-target.js";

/** On the host, cargo keeps the user's own home and settings. */
export async function cargoHome({ runner }: Executor): Promise<Record<string, string>> {
  return runner.kind === "host" ? {} : { CARGO_HOME: await cachedFolder("cargo", "home", async () => {}) };
}

/** The folder of the generator's programs. */
export async function installGenerator(
  executor: Executor,
  { name, version, source, dialect }: Resolved,
): Promise<string> {
  const { checkout } = source;
  const { fingerprint } = await executor.runner.open("rust");
  const { script, files = {} } = dialect.install(source);
  const installation: Installation = {
    ...{ area: "generators", name: `${name}-${version}`, toolchain: "rust", script, files },
    what: `${name} ${version}${checkout ? "" : ", which takes a few minutes"}`,
    ...(checkout && { notice: `Building ${name} from ${checkout.root}.` }),
    // The version tells a checkout's files. Only an outside subject's programs might go on reading them where they lie.
    ...(checkout &&
      !isOutside(name) && { identity: dialect.install({ ...source, checkout: movedCheckout(checkout, "/") }).script }),
    env: {
      ...(await cargoHome(executor)),
      CARGO_PROFILE_RELEASE_OPT_LEVEL: "1",
      CARGO_PROFILE_RELEASE_LTO: "off",
      CARGO_PROFILE_RELEASE_CODEGEN_UNITS: "16",
      ...(checkout && { CARGO_PROFILE_RELEASE_INCREMENTAL: "true" }),
    },
    async around(build) {
      // Generators share many dependencies, and a checkout is built again after each change.
      const target = await cachedFolder("cargo", `generators-${fingerprint}`, async () => {});
      await inSharedTarget(target, checkout, () => build({ CARGO_TARGET_DIR: target }), executor);
    },
  };
  try {
    return join(await executor.install(installation), "bin");
  } catch (error) {
    const unreleased = /could not find `.*` in registry .* with version|failed to select a version for the requirement/;
    if (!checkout && error instanceof InstallFailed && unreleased.test(error.output))
      throw new UsageError(`${name} has no release ${version}. \`bindcheck list\` shows one that is known to work.`);
    throw error;
  }
}
