import type { Cause } from "../../cause-kit.js";
import { asyncBorrowedBytes } from "./async-borrowed-bytes.js";
import { declarationNamedLikeRuntime } from "./declaration-named-like-runtime.js";
import { defaultUnescaped } from "./default-unescaped.js";
import { errorFieldNamedLikeMember } from "./error-field-named-like-member.js";
import { flattenedOptional } from "./flattened-optional.js";
import { functionNamedLikeScaffolding } from "./function-named-like-scaffolding.js";
import { jnaCallbackF32 } from "./jna-callback-f32.js";
import { kotlinBytesByIdentity } from "./kotlin-bytes-by-identity.js";
import { kotlinClosedArgument } from "./kotlin-closed-argument.js";
import { kotlinDefaultLowestLong } from "./kotlin-default-lowest-long.js";
import { kotlinShallowDestroy } from "./kotlin-shallow-destroy.js";
import { kotlinTypeHidesStandard } from "./kotlin-type-hides-standard.js";
import { kotlinValueMethodDefaults } from "./kotlin-value-method-defaults.js";
import { libffiStackedBuffers } from "./libffi-stacked-buffers.js";
import { methodNamedClone } from "./method-named-clone.js";
import { methodNamedLikeMember } from "./method-named-like-member.js";
import { nameHidesLocal } from "./name-hides-local.js";
import { namesCollideAfterCasing } from "./names-collide-after-casing.js";
import { nonAsciiName } from "./non-ascii-name.js";
import { parameterNamedLikeFunction } from "./parameter-named-like-function.js";
import { pythonBoxInBuffer } from "./python-box-in-buffer.js";
import { pythonBytesLoop } from "./python-bytes-loop.js";
import { pythonCustomInCycle } from "./python-custom-in-cycle.js";
import { pythonPlainEnumTraits } from "./python-plain-enum-traits.js";
import { pythonThrownForeignEnum } from "./python-thrown-foreign-enum.js";
import { renamedCallbackSymbol } from "./renamed-callback-symbol.js";
import { renamingSkipsConstructors } from "./renaming-skips-constructors.js";
import { renamingSkipsMethods } from "./renaming-skips-methods.js";
import { rubyAsyncValueMethods } from "./ruby-async-value-methods.js";
import { rubyBorrowedBytes } from "./ruby-borrowed-bytes.js";
import { rubyCallbackClassName } from "./ruby-callback-class-name.js";
import { rubyCallbackParameterName } from "./ruby-callback-parameter-name.js";
import { rubyCallbackThread } from "./ruby-callback-thread.js";
import { rubyComparisonHidesPanic } from "./ruby-comparison-hides-panic.js";
import { rubyEqualityAcrossVariants } from "./ruby-equality-across-variants.js";
import { rubyFieldInitialize } from "./ruby-field-initialize.js";
import { rubyKeywordIn } from "./ruby-keyword-in.js";
import { rubyOptionalFalse } from "./ruby-optional-false.js";
import { rubyPackF32Nan } from "./ruby-pack-f32-nan.js";
import { rubyPlainEnumMethods } from "./ruby-plain-enum-methods.js";
import { rubySignedU8 } from "./ruby-signed-u8.js";
import { swiftBoxHidesObject } from "./swift-box-hides-object.js";
import { swiftBoxOfForeignType } from "./swift-box-of-foreign-type.js";
import { swiftEnumWithoutProtocols } from "./swift-enum-without-protocols.js";
import { swiftKeywordInHeader } from "./swift-keyword-in-header.js";
import { swiftRenamedHolder } from "./swift-renamed-holder.js";
import { swiftRenamedRecursion } from "./swift-renamed-recursion.js";
import { swiftVtableNotSendable } from "./swift-vtable-not-sendable.js";
import { thrownPlainEnum } from "./thrown-plain-enum.js";
import { timestampSign } from "./timestamp-sign.js";
import { udlEnumDisplay } from "./udl-enum-display.js";
import { udlPlainEnumTraits } from "./udl-plain-enum-traits.js";
import { underscoreDigitName } from "./underscore-digit-name.js";
import { underscoreName } from "./underscore-name.js";
import { variantHidesType } from "./variant-hides-type.js";

export const causes: readonly Cause[] = [
  asyncBorrowedBytes,
  declarationNamedLikeRuntime,
  defaultUnescaped,
  errorFieldNamedLikeMember,
  flattenedOptional,
  functionNamedLikeScaffolding,
  jnaCallbackF32,
  kotlinBytesByIdentity,
  kotlinClosedArgument,
  kotlinDefaultLowestLong,
  kotlinShallowDestroy,
  kotlinTypeHidesStandard,
  kotlinValueMethodDefaults,
  libffiStackedBuffers,
  methodNamedClone,
  methodNamedLikeMember,
  nameHidesLocal,
  namesCollideAfterCasing,
  nonAsciiName,
  parameterNamedLikeFunction,
  pythonBoxInBuffer,
  pythonBytesLoop,
  pythonCustomInCycle,
  pythonPlainEnumTraits,
  pythonThrownForeignEnum,
  renamedCallbackSymbol,
  renamingSkipsConstructors,
  renamingSkipsMethods,
  rubyAsyncValueMethods,
  rubyBorrowedBytes,
  rubyCallbackClassName,
  rubyCallbackParameterName,
  rubyCallbackThread,
  rubyComparisonHidesPanic,
  rubyEqualityAcrossVariants,
  rubyFieldInitialize,
  rubyKeywordIn,
  rubyOptionalFalse,
  rubyPackF32Nan,
  rubyPlainEnumMethods,
  rubySignedU8,
  swiftBoxHidesObject,
  swiftBoxOfForeignType,
  swiftEnumWithoutProtocols,
  swiftKeywordInHeader,
  swiftRenamedHolder,
  swiftRenamedRecursion,
  swiftVtableNotSendable,
  thrownPlainEnum,
  timestampSign,
  udlEnumDisplay,
  udlPlainEnumTraits,
  underscoreDigitName,
  underscoreName,
  variantHidesType,
];
