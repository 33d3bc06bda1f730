/** Faults of UniFFI's macros, its wire format, its table `rename` and its way with names, which this generator shares. */
import type { Cause } from "../../cause-kit.js";
import { flatteningOf } from "../../nested-optionals.js";
import { asyncBorrowedBytes } from "../../uniffi/causes/async-borrowed-bytes.js";
import { methodNamedClone } from "../../uniffi/causes/method-named-clone.js";
import { nameHidesLocal } from "../../uniffi/causes/name-hides-local.js";
import { namesCollideAfterCasing } from "../../uniffi/causes/names-collide-after-casing.js";
import { parameterNamedLikeFunction } from "../../uniffi/causes/parameter-named-like-function.js";
import { renamedCallbackSymbol } from "../../uniffi/causes/renamed-callback-symbol.js";
import { renamingSkipsConstructors } from "../../uniffi/causes/renaming-skips-constructors.js";
import { renamingSkipsMethods } from "../../uniffi/causes/renaming-skips-methods.js";
import { timestampSign } from "../../uniffi/causes/timestamp-sign.js";
import { underscoreDigitName } from "../../uniffi/causes/underscore-digit-name.js";
import { underscoreName } from "../../uniffi/causes/underscore-name.js";

const versions = ["0.5.2"];
const seen = (cause: Cause, witnesses: Cause["witnesses"]): Cause => ({ ...cause, versions, witnesses });

export const fromUniffi: readonly Cause[] = [
  flatteningOf({ versions, witnesses: { java: ["da9bfe40"] } }),
  seen(asyncBorrowedBytes, { all: ["79385c6d"] }),
  seen(methodNamedClone, { all: ["1540da74", "35762dc7"] }),
  seen(nameHidesLocal, { all: ["9d8701ea"] }),
  seen(namesCollideAfterCasing, { java: ["34dd1dc9"] }),
  seen(parameterNamedLikeFunction, { all: ["9682ddad"] }),
  seen(renamedCallbackSymbol, { java: ["2e1d490e"] }),
  seen(renamingSkipsConstructors, { java: ["9fd09e52"] }),
  seen(renamingSkipsMethods, { java: ["184a9ab4", "2a1791aa", "78d0f653"] }),
  seen(timestampSign, { java: ["066dea63", "4f488d37"] }),
  seen(underscoreDigitName, { java: ["f37cb5ad"] }),
  seen(underscoreName, { java: ["c140b7cf"] }),
];
