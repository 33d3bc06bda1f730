import type { Built } from "../../build/built.js";
import { isRelative } from "../../checks/performance/faults.js";
import { measure } from "../../checks/performance/measure.js";
import type { Measurement } from "../../checks/performance/measurement.js";
import { readPatterns } from "../../checks/performance/patterns.js";
import { timedSubject } from "../../checks/performance/timed-subject.js";
import type { Report } from "../../model/results/report.js";
import type { RunOptions } from "../options.js";
import { noNames } from "../rounds.js";
import { runLanes } from "../run-lanes.js";
import type { Selected } from "../selection.js";
import { TimingLog } from "./timing-log.js";

/** The check `performance` on the chosen lanes. A gate has its own way to `time` a batch. */
export async function bench(
  options: RunOptions,
  selected: readonly Selected[],
  time: (built: Built) => Promise<Measurement> = measure,
): Promise<Report> {
  const { patterns, skipped } = await readPatterns(options.idl);
  const log = new TimingLog(patterns);
  const hooks = {
    executor: options.hooks?.executor,
    time: async (built: Built) => log.enter(built, await time(built)),
  };
  const report = await runLanes(
    selected.map(({ subject, languages }) => ({ subject: timedSubject(subject), languages })),
    { ...options, checks: ["performance"], hooks },
    ({ findings }) => ({
      replayed: findings.known.filter(
        ({ check, reproduction }) =>
          options.idl.length === 0 && check === "performance" && !isRelative(reproduction.symptom),
      ),
      sample: [],
      rounds: [{ trials: patterns.map(({ trial }) => trial), names: noNames }],
      skipped,
    }),
  );
  const lanes = report.lanes.map((lane) => log.complete(lane));
  const untimed = lanes.filter(({ performance }) => performance === undefined).length;
  const missesLane = untimed > 0 && (options.languages !== undefined || untimed === lanes.length);
  return { ...report, lanes, incomplete: report.incomplete || missesLane };
}
