import { buildFaults } from "./build.js";
import { determinismFaults } from "./determinism.js";
import { formFaults } from "./forms.js";
import { generateFaults } from "./generate.js";
import { kindFaults } from "./kinds.js";
import { layoutFaults } from "./layout.js";
import { lifetimeFaults } from "./lifetimes.js";
import { memberFaults } from "./members.js";
import { newerSubjectFaults } from "./newer-subjects.js";
import { otherSubjectFaults } from "./other-subjects.js";
import { ownershipFaults } from "./ownership.js";
import { packageFaults } from "./package.js";
import type { PlantedFault } from "./planted-fault.js";
import { platformFaults } from "./platforms.js";
import { safetyFaults } from "./safety.js";
import { shippedFaults } from "./shipped.js";
import { valueFaults } from "./value.js";

/** Those that need only the images of a default run. */
// prettier-ignore
export const everydayFaults: readonly PlantedFault[] = [
  ...generateFaults,
  ...buildFaults,
  ...valueFaults,
  ...kindFaults,
  ...formFaults,
  ...layoutFaults,
  ...memberFaults,
  ...ownershipFaults,
  ...lifetimeFaults,
  ...determinismFaults,
  ...packageFaults,
  ...safetyFaults,
  ...otherSubjectFaults,
];

export const plantedFaults: readonly PlantedFault[] = [
  ...everydayFaults,
  ...shippedFaults,
  ...platformFaults,
  ...newerSubjectFaults,
];
