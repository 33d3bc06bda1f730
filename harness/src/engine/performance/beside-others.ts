import { withCauses } from "../../model/results/causes.js";
import { accountOfBoth, findingKey } from "../../model/results/joining.js";
import { type LaneReport, type Report, laneName } from "../../model/results/report.js";
import { distinct } from "../../support/distinct.js";
import type { RunOptions } from "../options.js";

/** The counts and the coverage stay those of the other checks, which judge each of their calls. */
function joinedLane(lane: LaneReport, timed: LaneReport | undefined): LaneReport {
  if (timed === undefined) return lane;
  const { performance } = timed;
  return {
    ...lane,
    checks: [...lane.checks, ...timed.checks],
    leftOut: [...lane.leftOut, ...timed.leftOut.map((each) => ({ ...each, reason: `performance: ${each.reason}` }))],
    ...(performance && { performance }),
  };
}

/** `performance` has builds and signatures of its own, so it runs after any other checks. One report has both. */
export async function besideOthers(
  options: RunOptions,
  runOthers: (options: RunOptions) => Promise<Report>,
  runTimed: () => Promise<Report>,
): Promise<Report> {
  const checks = options.checks?.filter((check) => check !== "performance");
  if (checks?.length === 0) return runTimed();
  const first = await runOthers({ ...options, checks });
  if (options.signal?.aborted) return first;
  const timed = await runTimed();
  const whole = {
    ...first,
    lanes: first.lanes.map((lane) =>
      joinedLane(
        lane,
        timed.lanes.find((each) => laneName(each) === laneName(lane)),
      ),
    ),
    findings: distinct([...timed.findings, ...first.findings], findingKey),
    fixed: [...first.fixed, ...timed.fixed],
    ...accountOfBoth(first, timed),
  };
  return withCauses(whole, [timed]);
}
