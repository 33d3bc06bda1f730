import type { Built } from "../../build/built.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import type { Installing } from "../../languages/installing.js";
import type { Fault } from "../../model/fault.js";
import type { ToolchainName } from "../../runners/runner.js";
import { ToolchainMissing } from "../../support/errors.js";
import { patience } from "../../support/patience.js";

/** One of the things that the check `package` does. */
export interface Part {
  /** Whether the lane has anything of the kind. Absent, `whyNot` says. */
  concerns?(setup: LaneSetup): boolean;
  whyNot(setup: LaneSetup): Promise<string | undefined>;
  /** What a pass does not cover. */
  readonly limit?: string;
  inspect(built: Built): Promise<Fault[]>;
}

export const toolSeconds = 1200;

/** An image that no lane needs is built only on request. `requireMore` rejects with `ToolchainMissing` for what it lacks. */
export async function whyNoImage(
  setup: LaneSetup,
  what: string,
  toolchain: ToolchainName,
  requireMore?: () => Promise<void>,
): Promise<string | undefined> {
  if (!setup.namedChecks?.includes("package")) return `${what} is tried only when --checks names package.`;
  try {
    await setup.libraries.crateBuilder.executor.runner.open(toolchain);
    await requireMore?.();
    return undefined;
  } catch (error) {
    if (error instanceof ToolchainMissing) return `${what} cannot be tried: ${error.message}`;
    throw error;
  }
}

export async function whyNoTool(
  setup: LaneSetup,
  { tool, probe, toolchain }: Pick<Installing, "tool" | "probe" | "toolchain">,
): Promise<string | undefined> {
  const missing = toolchain && (await whyNoImage(setup, `The package for ${tool}`, toolchain));
  if (missing) return missing;
  const { executor } = setup.libraries.crateBuilder;
  const command = { script: probe, cwd: executor.runner.workDir, timeoutSeconds: patience(120) };
  const { exitCode } = await executor.run(toolchain ?? setup.lane?.consumer.toolchain ?? "rust", command);
  return exitCode === 0 ? undefined : `${tool} cannot run here: \`${probe.replaceAll("\n", "; ")}\` fails.`;
}
