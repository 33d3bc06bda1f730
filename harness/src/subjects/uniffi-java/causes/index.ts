import type { Cause } from "../../cause-kit.js";
import { boxedArrayByIdentity } from "./boxed-array-by-identity.js";
import { callbackParameterHidesLocal } from "./callback-parameter-hides-local.js";
import { javadocUnescaped } from "./javadoc-unescaped.js";
import { listOfBoxedNumbers } from "./list-of-boxed-numbers.js";
import { literalAsName } from "./literal-as-name.js";
import { memberNamedLikeInherited } from "./member-named-like-inherited.js";
import { plainEnumTraits } from "./plain-enum-traits.js";
import { renamingSkipsBoxes } from "./renaming-skips-boxes.js";
import { reusedStatus } from "./reused-status.js";
import { shallowClose } from "./shallow-close.js";
import { typeNamedLikeRuntime } from "./type-named-like-runtime.js";
import { variantNamedLikeEnum } from "./variant-named-like-enum.js";

export const causes: readonly Cause[] = [
  boxedArrayByIdentity,
  callbackParameterHidesLocal,
  javadocUnescaped,
  listOfBoxedNumbers,
  literalAsName,
  memberNamedLikeInherited,
  plainEnumTraits,
  renamingSkipsBoxes,
  reusedStatus,
  shallowClose,
  typeNamedLikeRuntime,
  variantNamedLikeEnum,
];
