import type { Inspection } from "../inspection.js";
import { measure } from "./measure.js";

export const performance: Inspection = {
  check: "performance",
  ordinary: false,
  whyNot({ lane, libraries }) {
    if (libraries.crateBuilder.subject.variant === undefined) return "This command makes no optimised build.";
    const { timing = "bindcheck cannot yet time this lane." } = lane?.consumer ?? {};
    return typeof timing === "string" ? timing : undefined;
  },
  inspect: async (built) => built.setup.time?.(built) ?? [...(await measure(built)).faults],
};
