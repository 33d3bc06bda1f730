import { campaign } from "../engine/campaign.js";
import type { RunOptions } from "../engine/options.js";
import type { Built } from "../engine/produce/built.js";
import type { Selected } from "../engine/selection.js";
import type { Report } from "../report/report.js";
import { isRelative } from "./faults.js";
import { Logbook } from "./logbook.js";
import { measure } from "./measure.js";
import type { Measurement } from "./measurement.js";
import { readPatterns } from "./patterns.js";
import { timedSubject } from "./timed-subject.js";

/** The check `performance` on the chosen lanes. A gate has its own way to `time` a batch. */
export async function bench(
  options: RunOptions,
  selected: readonly Selected[],
  time: (built: Built) => Promise<Measurement> = measure,
): Promise<Report> {
  const { patterns, skipped } = await readPatterns(options.idl);
  const logbook = new Logbook(patterns);
  const hooks = {
    workshop: options.hooks?.workshop,
    time: async (built: Built) => logbook.enter(built, await time(built)),
  };
  const report = await campaign(
    selected.map(({ subject, languages }) => ({ subject: timedSubject(subject), languages })),
    { ...options, checks: ["performance"], hooks },
    ({ findings }) => ({
      replayed: findings.known.filter(
        ({ check, reproduction }) =>
          options.idl.length === 0 && check === "performance" && !isRelative(reproduction.symptom),
      ),
      sample: [],
      rounds: [{ trials: patterns.map(({ trial }) => trial), names: { first: 0, count: 0 } }],
      skipped,
    }),
  );
  const lanes = report.lanes.map((lane) => logbook.complete(lane));
  const untimed = lanes.filter(({ performance }) => performance === undefined).length;
  const missesLane = untimed > 0 && (options.languages !== undefined || untimed === lanes.length);
  return { ...report, lanes, incomplete: report.incomplete || missesLane };
}
