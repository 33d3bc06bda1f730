import { distinct } from "../../support/distinct.js";
import type { Fixed, Report } from "./report.js";

export function findingKey({ subject, version, platform, id }: Fixed): string {
  return JSON.stringify([subject, version, platform, id]);
}

/** What keeps apart the case folders of findings that share an id. */
export function caseSuffix({ version, platform }: Pick<Fixed, "version" | "platform">): string {
  return platform === undefined ? version : `${version}-${platform}`;
}

/** How two parts of a run went, where one ran after the other. */
export function accountOfBoth(a: Report, b: Report): Pick<Report, "notes" | "errors" | "incomplete" | "time"> {
  return {
    notes: distinct([...a.notes, ...b.notes]),
    errors: distinct([...a.errors, ...b.errors]),
    incomplete: a.incomplete || b.incomplete,
    time: {
      wallSeconds: a.time.wallSeconds + b.time.wallSeconds,
      harnessCpuSeconds: a.time.harnessCpuSeconds + b.time.harnessCpuSeconds,
    },
  };
}
