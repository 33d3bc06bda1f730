import type { Cause } from "../../cause-kit.js";
import { listOfBoxedNumbers } from "./list-of-boxed-numbers.js";
import { memberNamedLikeInherited } from "./member-named-like-inherited.js";
import { namesCollideAfterCasing } from "./names-collide-after-casing.js";
import { plainEnumTraits } from "./plain-enum-traits.js";
import { renamingSkipsBoxes } from "./renaming-skips-boxes.js";
import { reusedStatus } from "./reused-status.js";
import { variantNamedLikeEnum } from "./variant-named-like-enum.js";

export const causes: readonly Cause[] = [
  listOfBoxedNumbers,
  memberNamedLikeInherited,
  namesCollideAfterCasing,
  plainEnumTraits,
  renamingSkipsBoxes,
  reusedStatus,
  variantNamedLikeEnum,
];
