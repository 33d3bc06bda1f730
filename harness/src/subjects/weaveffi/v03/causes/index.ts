import type { Cause } from "../../../cause-kit.js";
import { arraysCannotBeFreed } from "./arrays-cannot-be-freed.js";
import { asyncBytesKept } from "./async-bytes-kept.js";
import { asyncSymbol } from "./async-symbol.js";
import { builderStub } from "./builder-stub.js";
import { cppContainers } from "./cpp-containers.js";
import { cppErrorCodes } from "./cpp-error-codes.js";
import { dartAsyncError } from "./dart-async-error.js";
import { dartAsyncHandle } from "./dart-async-handle.js";
import { dartErrorCode } from "./dart-error-code.js";
import { dartGetterError } from "./dart-getter-error.js";
import { dartNeverFrees } from "./dart-never-frees.js";
import { dartNoMarshalling } from "./dart-no-marshalling.js";
import { docsUnescaped } from "./docs-unescaped.js";
import { dotnetAsyncBytes } from "./dotnet-async-bytes.js";
import { dotnetContainerParameters } from "./dotnet-container-parameters.js";
import { dotnetErrorKept } from "./dotnet-error-kept.js";
import { dotnetListOfStrings } from "./dotnet-list-of-strings.js";
import { dropsAsync } from "./drops-async.js";
import { dropsListeners } from "./drops-listeners.js";
import { duplicateConst } from "./duplicate-const.js";
import { enumInCallback } from "./enum-in-callback.js";
import { enumMapKey } from "./enum-map-key.js";
import { goBool } from "./go-bool.js";
import { goSlots } from "./go-slots.js";
import { innerMapIsVoid } from "./inner-map-is-void.js";
import { iteratorAsList } from "./iterator-as-list.js";
import { kotlinJniNames } from "./kotlin-jni-names.js";
import { kotlinNoParameters } from "./kotlin-no-parameters.js";
import { kotlinOptionalU32 } from "./kotlin-optional-u32.js";
import { kotlinPrivateHandle } from "./kotlin-private-handle.js";
import { nestedOptional } from "./nested-optional.js";
import { noInnerAbsence } from "./no-inner-absence.js";
import { noInnerLength } from "./no-inner-length.js";
import { nodeAsync } from "./node-async.js";
import { nodeEnums } from "./node-enums.js";
import { nodeFree } from "./node-free.js";
import { nodeHandles } from "./node-handles.js";
import { nodeObjects } from "./node-objects.js";
import { nodeSlots } from "./node-slots.js";
import { nulInPassedString } from "./nul-in-passed-string.js";
import { nulInReturnedString } from "./nul-in-returned-string.js";
import { optionalHandle } from "./optional-handle.js";
import { optionalItems } from "./optional-items.js";
import { otherModulesTypes } from "./other-modules-types.js";
import { pythonAsyncIndentation } from "./python-async-indentation.js";
import { pythonAsyncString } from "./python-async-string.js";
import { pythonIteratorBytes } from "./python-iterator-bytes.js";
import { pythonIteratorIsList } from "./python-iterator-is-list.js";
import { pythonNeverFrees } from "./python-never-frees.js";
import { pythonOptionalList } from "./python-optional-list.js";
import { returnedMapIndirection } from "./returned-map-indirection.js";
import { rubyBinaryStrings } from "./ruby-binary-strings.js";
import { rubyGemspec } from "./ruby-gemspec.js";
import { rubyMapOfStrings } from "./ruby-map-of-strings.js";
import { scaffoldHandle } from "./scaffold-handle.js";
import { scaffoldLacksSymbols } from "./scaffold-lacks-symbols.js";
import { scaffoldLacksTokens } from "./scaffold-lacks-tokens.js";
import { scaffoldNestedList } from "./scaffold-nested-list.js";
import { scaffoldString } from "./scaffold-string.js";
import { siblingEnum } from "./sibling-enum.js";
import { stringWithLength } from "./string-with-length.js";
import { swiftConversions } from "./swift-conversions.js";
import { swiftNestedClosures } from "./swift-nested-closures.js";
import { swiftPackage } from "./swift-package.js";
import { wasmAsync } from "./wasm-async.js";
import { wasmDeclarations } from "./wasm-declarations.js";
import { wasmErrorSlot } from "./wasm-error-slot.js";
import { wasmI64 } from "./wasm-i64.js";
import { wasmNoMarshalling } from "./wasm-no-marshalling.js";
import { wideBool } from "./wide-bool.js";

export const causes: readonly Cause[] = [
  arraysCannotBeFreed,
  asyncBytesKept,
  asyncSymbol,
  builderStub,
  cppContainers,
  cppErrorCodes,
  dartAsyncError,
  dartAsyncHandle,
  dartErrorCode,
  dartGetterError,
  dartNeverFrees,
  dartNoMarshalling,
  docsUnescaped,
  dotnetAsyncBytes,
  dotnetContainerParameters,
  dotnetErrorKept,
  dotnetListOfStrings,
  dropsAsync,
  dropsListeners,
  duplicateConst,
  enumInCallback,
  enumMapKey,
  goBool,
  goSlots,
  innerMapIsVoid,
  iteratorAsList,
  kotlinJniNames,
  kotlinNoParameters,
  kotlinOptionalU32,
  kotlinPrivateHandle,
  nestedOptional,
  noInnerAbsence,
  noInnerLength,
  nodeAsync,
  nodeEnums,
  nodeFree,
  nodeHandles,
  nodeObjects,
  nodeSlots,
  nulInPassedString,
  nulInReturnedString,
  optionalHandle,
  optionalItems,
  otherModulesTypes,
  pythonAsyncIndentation,
  pythonAsyncString,
  pythonIteratorBytes,
  pythonIteratorIsList,
  pythonNeverFrees,
  pythonOptionalList,
  returnedMapIndirection,
  rubyBinaryStrings,
  rubyGemspec,
  rubyMapOfStrings,
  scaffoldHandle,
  scaffoldLacksSymbols,
  scaffoldLacksTokens,
  scaffoldNestedList,
  scaffoldString,
  siblingEnum,
  stringWithLength,
  swiftConversions,
  swiftNestedClosures,
  swiftPackage,
  wasmAsync,
  wasmDeclarations,
  wasmErrorSlot,
  wasmI64,
  wasmNoMarshalling,
  wideBool,
];
