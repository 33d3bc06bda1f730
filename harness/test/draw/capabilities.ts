import {
  type Capabilities,
  type Feature,
  type TypeClass,
  featureMeanings,
  slots,
  typeClasses,
} from "../../src/model/capabilities.js";
import { scalarKinds } from "../../src/model/type.js";

// The feature that is left out belongs to the trials of awkward names, and changes how `_` reaches a subject.
const features = (Object.keys(featureMeanings) as Feature[]).filter((each) => each !== "unnamed-parameters");

function everywhere(classes: readonly TypeClass[]): Capabilities["holds"] {
  return Object.fromEntries(slots.map((slot) => [slot, classes]));
}

export const full: Capabilities = { features, holds: everywhere(typeClasses), maxParams: 64 };

export const capabilitySets: Readonly<Record<string, Capabilities>> = {
  full,
  "no features": { ...full, features: [] },
  "no sharing": { ...full, features: features.filter((each) => each !== "shared-objects" && each !== "errors") },
  flat: {
    features: ["enum-values", "docs"],
    holds: { param: [...scalarKinds, "record", "enum"], result: scalarKinds, field: [...scalarKinds, "record"] },
    maxParams: 2,
  },
  refusing: {
    ...full,
    holds: { ...full.holds, "map-key": ["string", "i32", "enum"], optional: ["string", "record", "callback"] },
    refuses: ({ async, params }) => (async && params.some((each) => each.borrowed) ? "it cannot lend" : undefined),
  },
};
