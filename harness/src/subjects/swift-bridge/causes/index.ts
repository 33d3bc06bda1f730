import type { Cause } from "../../cause-kit.js";
import { asyncResultDeclaredLate } from "./async-result-declared-late.js";
import { resultInTwoModules } from "./result-in-two-modules.js";
import { swiftBridgeAlreadyDeclaredOption } from "./swift-bridge-already-declared-option.js";
import { swiftBridgeAsyncResults } from "./swift-bridge-async-results.js";
import { swiftBridgeAsyncStr } from "./swift-bridge-async-str.js";
import { swiftBridgeAsyncVec } from "./swift-bridge-async-vec.js";
import { swiftBridgeCWords } from "./swift-bridge-c-words.js";
import { swiftBridgeCalledTwice } from "./swift-bridge-called-twice.js";
import { swiftBridgeCopyInResult } from "./swift-bridge-copy-in-result.js";
import { swiftBridgeEmptyStructResult } from "./swift-bridge-empty-struct-result.js";
import { swiftBridgeEmptyStructValue } from "./swift-bridge-empty-struct-value.js";
import { swiftBridgeGenericOrder } from "./swift-bridge-generic-order.js";
import { swiftBridgeKeywords } from "./swift-bridge-keywords.js";
import { swiftBridgeNonAsciiSymbol } from "./swift-bridge-non-ascii-symbol.js";
import { swiftBridgeOwnNames } from "./swift-bridge-own-names.js";
import { swiftBridgeRawIdentifier } from "./swift-bridge-raw-identifier.js";
import { swiftBridgeResultPayloads } from "./swift-bridge-result-payloads.js";
import { swiftBridgeStrAndThrows } from "./swift-bridge-str-and-throws.js";
import { swiftBridgeSwiftReturnsOptionalVec } from "./swift-bridge-swift-returns-optional-vec.js";
import { swiftBridgeTypeNames } from "./swift-bridge-type-names.js";
import { swiftBridgeVariantFieldOf } from "./swift-bridge-variant-field-of.js";
import { swiftcReturnedUnion } from "./swiftc-returned-union.js";

export const causes: readonly Cause[] = [
  asyncResultDeclaredLate,
  resultInTwoModules,
  swiftBridgeAlreadyDeclaredOption,
  swiftBridgeAsyncResults,
  swiftBridgeAsyncStr,
  swiftBridgeAsyncVec,
  swiftBridgeCWords,
  swiftBridgeCalledTwice,
  swiftBridgeCopyInResult,
  swiftBridgeEmptyStructResult,
  swiftBridgeEmptyStructValue,
  swiftBridgeGenericOrder,
  swiftBridgeKeywords,
  swiftBridgeNonAsciiSymbol,
  swiftBridgeOwnNames,
  swiftBridgeRawIdentifier,
  swiftBridgeResultPayloads,
  swiftBridgeStrAndThrows,
  swiftBridgeSwiftReturnsOptionalVec,
  swiftBridgeTypeNames,
  swiftBridgeVariantFieldOf,
  swiftcReturnedUnion,
];
