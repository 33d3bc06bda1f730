import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { type Config, type Report, exitCodeOf, run } from "../../src/index.js";
import { checkout, tinybind, unsignedI16 } from "../gate/tinybind.js";
import { requireLanes } from "../lanes/support.js";
import { scratch, withAnyCost } from "../report/samples.js";

// Only bindcheck's own subjects are resumed, and this one is the quickest to build for.
vi.mock("../../src/subjects/resolve.js", async (original) => ({
  ...(await original<object>()),
  isOutside: () => false,
}));

const signatures = 510;
const config: Config = {
  define: [tinybind],
  subjects: [await checkout(unsignedI16)],
  signatures,
  values: 2,
  checks: ["value"],
  known: "none",
};

/** Stops once more signatures than `after` are judged. */
async function watched(changes: Config, after = Infinity): Promise<Report & { judged: number; notices: string }> {
  const stop = new AbortController();
  let [judged, notices] = [0, ""];
  const report = await run(
    { ...config, ...changes },
    {
      signal: stop.signal,
      onProgress(event) {
        if (event.kind === "notice") notices += event.message;
        else if ((judged = event.signatures) > after) stop.abort();
      },
    },
  );
  return { ...report, judged, notices };
}

test("an interrupted run goes on where it stopped, and ends with the report of a whole one", async (context) => {
  const out = scratch();
  const whole = await watched({ out });
  requireLanes(context, whole);
  expect(whole.findings).not.toEqual([]);

  expect(await watched({ out }, 400)).toMatchObject({ incomplete: true, notices: expect.stringContaining("resumes") });
  expect((await watched({ out, seed: 2 }, 0)).notices).not.toContain("Resuming");
  const resumed = await watched({ out });
  expect(resumed).toMatchObject({ judged: signatures - 250, notices: expect.stringContaining("after 1 round") });
  expect(resumed).toMatchObject({
    lanes: whole.lanes,
    findings: withAnyCost(whole.findings),
    incomplete: false,
    errors: [],
  });
  expect(exitCodeOf(resumed)).toBe(1);
  expect(existsSync(join(out, resumed.findings[0]!.case, "run.sh"))).toBe(true);

  expect((await watched({ out }, 400)).notices).not.toContain("Resuming");
  expect(await watched({ out, resume: false })).toMatchObject({ judged: whole.judged });
});
