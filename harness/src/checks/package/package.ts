import type { LaneSetup } from "../../build/lane-setup.js";
import type { Fault } from "../../model/fault.js";
import type { Inspection } from "../inspection.js";
import { appleSlices } from "./apple.js";
import type { Part } from "./part.js";
import { shippedPackage } from "./shipped.js";
import { sourcePackage } from "./sources.js";

type Prospect = readonly [part: Part, whyNot: string | undefined];

const prospects = new WeakMap<LaneSetup, Promise<Prospect[]>>();

function prospectsOf(setup: LaneSetup): Promise<Prospect[]> {
  const parts = [shippedPackage, appleSlices, sourcePackage].filter((part) => part.concerns?.(setup) ?? true);
  const found =
    prospects.get(setup) ?? Promise.all(parts.map(async (part) => [part, await part.whyNot(setup)] as const));
  prospects.set(setup, found);
  return found;
}

export const packageCheck: Inspection = {
  check: "package",
  ordinary: true,
  async whyNot(setup) {
    const reasons = (await prospectsOf(setup)).map(([, whyNot]) => whyNot);
    return reasons.includes(undefined) ? undefined : reasons.join(" ");
  },
  async limits(setup) {
    const { packages } = setup.libraries.crateBuilder.subject.dialect;
    const own = (await prospectsOf(setup)).filter(([part]) => part !== sourcePackage || packages !== undefined);
    return own.flatMap(([{ limit }, whyNot]) => whyNot ?? limit ?? []);
  },
  async inspect(built) {
    const faults: Fault[] = [];
    for (const [part, whyNot] of await prospectsOf(built.setup))
      if (whyNot === undefined) faults.push(...(await part.inspect(built)));
    return faults;
  },
};
