import type { TestContext } from "vitest";
import type { Aim } from "../../src/build/aim.js";
import { type Batch, pack } from "../../src/build/batch.js";
import type { Executor } from "../../src/build/executor.js";
import type { BuildSettings } from "../../src/build/lane-setup.js";
import { realWorld } from "../../src/checks/real-world.js";
import type { Testbed } from "../../src/checks/world.js";
import { trialsOf } from "../../src/engine/given-trials.js";
import type { LanguageName } from "../../src/languages/consumer.js";
import { parseInterface } from "../../src/model/file/read.js";
import type { Mend } from "../../src/model/mend.js";
import type { CheckName } from "../../src/model/results/report.js";
import { fit } from "../../src/subjects/fit.js";
import type { Resolved } from "../../src/subjects/resolve.js";
import { ToolchainMissing } from "../../src/support/errors.js";
import { skipMissing } from "../lanes/support.js";

/** A real lane, opened. The test is skipped where its toolchain is missing. */
export async function openTestbed(
  context: TestContext,
  executor: Executor,
  subject: Resolved,
  language: LanguageName,
  settings: BuildSettings = {},
): Promise<Testbed> {
  const testbed = realWorld(executor).builds(subject, [language], settings).testbed(language);
  await testbed.open().catch((error: unknown) => {
    if (error instanceof ToolchainMissing) skipMissing(context, error.message);
    throw error;
  });
  return testbed;
}

/** The trials of an interface file's text, one for each signature. */
export function batchOf(text: string, { dialect, definition }: Resolved, values = 8): Batch {
  const trials = trialsOf(parseInterface(text, "the test's interface", definition.formats), {
    dialect,
    seed: 1,
    values,
    isReference: true,
  });
  return pack(trials, dialect)[0]!;
}

/** The batch within the limits of the testbed's lane, less the trials that the lane cannot try. */
export function fitted(batch: Batch, { subject: { dialect }, lane }: Testbed): Batch {
  const trials = batch.map(({ trial }) => fit(trial, dialect.capabilities, lane));
  return pack(
    trials.filter((trial) => typeof trial !== "string"),
    dialect,
  )[0]!;
}

export function aimAt(checks: readonly CheckName[], ...mends: Mend[]): Aim {
  return { stage: "inspect", checks: new Set(checks), mends };
}
