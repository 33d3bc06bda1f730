import type { Cause } from "../../cause-kit.js";
import { cParameterHidesType } from "./c-parameter-hides-type.js";
import { cReservedNames } from "./c-reserved-names.js";
import { cppCycleOrder } from "./cpp-cycle-order.js";
import { cppMessageNul } from "./cpp-message-nul.js";
import { cppReservedNames } from "./cpp-reserved-names.js";
import { cppTypeNamedLikeParameter } from "./cpp-type-named-like-parameter.js";
import { customReprIsParsedAsExpression } from "./custom-repr-is-parsed-as-expression.js";
import { customScalarInContainer } from "./custom-scalar-in-container.js";
import { customStringToCallback } from "./custom-string-to-callback.js";
import { dartFieldNamedOther } from "./dart-field-named-other.js";
import { dartIntegerWraps } from "./dart-integer-wraps.js";
import { dartLeadingBom } from "./dart-leading-bom.js";
import { dartNestedOptional } from "./dart-nested-optional.js";
import { declarationNamedLikeRuntime } from "./declaration-named-like-runtime.js";
import { deprecationLineBreak } from "./deprecation-line-break.js";
import { dotnetNestedOptional } from "./dotnet-nested-optional.js";
import { dotnetReservedNames } from "./dotnet-reserved-names.js";
import { flattenedOptional } from "./flattened-optional.js";
import { functionNamedLikeRuntime } from "./function-named-like-runtime.js";
import { goCallbackCKeyword } from "./go-callback-c-keyword.js";
import { goHandleAsPointer } from "./go-handle-as-pointer.js";
import { goParameterHidesName } from "./go-parameter-hides-name.js";
import { jnaCallbackF32 } from "./jna-callback-f32.js";
import { jsLeadingBom } from "./js-leading-bom.js";
import { jsProtoKey } from "./js-proto-key.js";
import { koffiCallbackU64 } from "./koffi-callback-u64.js";
import { lowestDiscriminant } from "./lowest-discriminant.js";
import { memberReplacesInherited } from "./member-replaces-inherited.js";
import { namesCollideAfterCasing } from "./names-collide-after-casing.js";
import { nonAsciiSymbol } from "./non-ascii-symbol.js";
import { parameterNamedLikeLocal } from "./parameter-named-like-local.js";
import { pythonArmSoftFloat } from "./python-arm-soft-float.js";
import { pythonHiddenGlobals } from "./python-hidden-globals.js";
import { pythonInheritedNames } from "./python-inherited-names.js";
import { rawErrorField } from "./raw-error-field.js";
import { rawIdentifierSymbol } from "./raw-identifier-symbol.js";
import { rubyEmptyMessage } from "./ruby-empty-message.js";
import { rubyPackF32Nan } from "./ruby-pack-f32-nan.js";
import { rubyTypeCase } from "./ruby-type-case.js";
import { swiftTypeHidesStandard } from "./swift-type-hides-standard.js";
import { textBreaksComment } from "./text-breaks-comment.js";
import { typeNamedLikeKeyword } from "./type-named-like-keyword.js";
import { underscoreDigitName } from "./underscore-digit-name.js";
import { underscoreName } from "./underscore-name.js";
import { variantHidesType } from "./variant-hides-type.js";
import { variantNamedLikeEnum } from "./variant-named-like-enum.js";
import { vtableMemberNames } from "./vtable-member-names.js";
import { wrapperParameterHidesName } from "./wrapper-parameter-hides-name.js";

export const causes: readonly Cause[] = [
  cParameterHidesType,
  cReservedNames,
  cppCycleOrder,
  cppMessageNul,
  cppReservedNames,
  dotnetReservedNames,
  cppTypeNamedLikeParameter,
  customReprIsParsedAsExpression,
  customScalarInContainer,
  customStringToCallback,
  dartFieldNamedOther,
  dartIntegerWraps,
  dartLeadingBom,
  dartNestedOptional,
  declarationNamedLikeRuntime,
  deprecationLineBreak,
  dotnetNestedOptional,
  flattenedOptional,
  functionNamedLikeRuntime,
  goCallbackCKeyword,
  goHandleAsPointer,
  goParameterHidesName,
  jnaCallbackF32,
  jsLeadingBom,
  jsProtoKey,
  koffiCallbackU64,
  lowestDiscriminant,
  memberReplacesInherited,
  namesCollideAfterCasing,
  nonAsciiSymbol,
  parameterNamedLikeLocal,
  pythonArmSoftFloat,
  pythonHiddenGlobals,
  pythonInheritedNames,
  rawErrorField,
  rawIdentifierSymbol,
  rubyEmptyMessage,
  rubyPackF32Nan,
  rubyTypeCase,
  swiftTypeHidesStandard,
  textBreaksComment,
  typeNamedLikeKeyword,
  underscoreDigitName,
  underscoreName,
  variantHidesType,
  variantNamedLikeEnum,
  vtableMemberNames,
  wrapperParameterHidesName,
];
