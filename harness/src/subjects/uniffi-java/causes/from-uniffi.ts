/** Faults of UniFFI's macros, its wire format and its table `rename`, all of which this generator builds on. */
import type { Cause } from "../../cause-kit.js";
import { flatteningOf } from "../../nested-optionals.js";
import { methodNamedClone } from "../../uniffi/causes/method-named-clone.js";
import { nameHidesLocal } from "../../uniffi/causes/name-hides-local.js";
import { parameterNamedLikeFunction } from "../../uniffi/causes/parameter-named-like-function.js";
import { renamedCallbackSymbol } from "../../uniffi/causes/renamed-callback-symbol.js";
import { renamingSkipsMethods } from "../../uniffi/causes/renaming-skips-methods.js";
import { timestampSign } from "../../uniffi/causes/timestamp-sign.js";

const versions = ["0.5.2"];
const seen = (cause: Cause, witnesses: Cause["witnesses"]): Cause => ({ ...cause, versions, witnesses });

export const fromUniffi: readonly Cause[] = [
  flatteningOf({ versions, witnesses: { java: ["da9bfe40"] } }),
  seen(methodNamedClone, { all: ["35762dc7"] }),
  seen(nameHidesLocal, { all: ["9d8701ea"] }),
  seen(parameterNamedLikeFunction, { all: ["9682ddad"] }),
  seen(renamedCallbackSymbol, { java: ["2e1d490e"] }),
  seen(renamingSkipsMethods, { java: ["184a9ab4", "2a1791aa", "78d0f653"] }),
  seen(timestampSign, { java: ["066dea63", "4f488d37"] }),
];
