import { join } from "node:path";
import { type TestContext, expect } from "vitest";
import { type Report, exitCodeOf, gate } from "../../src/index.js";
import { requireLanes, scratchFolder } from "../lanes/support.js";

export type Gated = Report & { out: string; exitCode: number; introduced: Report["findings"] };

/** A real gate, of a small size. It must have no harness error. */
export async function gated(context: TestContext, choices: Parameters<typeof gate>[0]): Promise<Gated> {
  const out = join(await scratchFolder(context), "out");
  const checks = ["generate", "build", "value", "ownership"] as const;
  const report = await gate({ checks, signatures: 0, values: 8, known: "none", jobs: 2, out, ...choices });
  requireLanes(context, report);
  expect(report.errors).toEqual([]);
  return { ...report, out, exitCode: exitCodeOf(report), introduced: report.findings.filter(({ known }) => !known) };
}
