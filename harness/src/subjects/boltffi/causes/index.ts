import type { Cause } from "../../cause-kit.js";
import { asyncReferenceRefused } from "./async-reference-refused.js";
import { boltffiCLinkage } from "./boltffi-c-linkage.js";
import { boltffiCRecursiveMap } from "./boltffi-c-recursive-map.js";
import { boltffiCallbackNone } from "./boltffi-callback-none.js";
import { boltffiCloseDuringCall } from "./boltffi-close-during-call.js";
import { boltffiDartEmptyRecord } from "./boltffi-dart-empty-record.js";
import { boltffiDartIntegerWraps } from "./boltffi-dart-integer-wraps.js";
import { boltffiDotnetBufferMissing } from "./boltffi-dotnet-buffer-missing.js";
import { boltffiDotnetEnumAborts } from "./boltffi-dotnet-enum-aborts.js";
import { boltffiDotnetFinalisedInCall } from "./boltffi-dotnet-finalised-in-call.js";
import { boltffiDotnetPoll } from "./boltffi-dotnet-poll.js";
import { boltffiJavaConstructorError } from "./boltffi-java-constructor-error.js";
import { boltffiJniCallbackF32 } from "./boltffi-jni-callback-f32.js";
import { boltffiPaddedRecord } from "./boltffi-padded-record.js";
import { boltffiPythonCallbackOptional } from "./boltffi-python-callback-optional.js";
import { boltffiPythonGil } from "./boltffi-python-gil.js";
import { boltffiPythonHiddenGlobals } from "./boltffi-python-hidden-globals.js";
import { boltffiPythonInfinity } from "./boltffi-python-infinity.js";
import { boltffiWasmCallbackResult } from "./boltffi-wasm-callback-result.js";
import { boltffiWasmFallibleEnum } from "./boltffi-wasm-fallible-enum.js";
import { boltffiWasmUsize } from "./boltffi-wasm-usize.js";
import { callbackMethodCKeyword } from "./callback-method-c-keyword.js";
import { callbackMethodNamedGen } from "./callback-method-named-gen.js";
import { dartCallbackBoolList } from "./dart-callback-bool-list.js";
import { dartLeadingBom } from "./dart-leading-bom.js";
import { dartNestedOptional } from "./dart-nested-optional.js";
import { dartShimNames } from "./dart-shim-names.js";
import { dotnetCallbackKeyword } from "./dotnet-callback-keyword.js";
import { dotnetCallbackOptionals } from "./dotnet-callback-optionals.js";
import { dotnetDocLineSeparator } from "./dotnet-doc-line-separator.js";
import { dotnetMemberNamedLikeType } from "./dotnet-member-named-like-type.js";
import { dotnetNestedMap } from "./dotnet-nested-map.js";
import { fieldNamedBuffer } from "./field-named-buffer.js";
import { fieldNamedLikeMember } from "./field-named-like-member.js";
import { flattenedOptional } from "./flattened-optional.js";
import { javaExceptionNotPublic } from "./java-exception-not-public.js";
import { javaFallibleEnum } from "./java-fallible-enum.js";
import { javaFutureOfPrimitive } from "./java-future-of-primitive.js";
import { javaMapField } from "./java-map-field.js";
import { javaWireRuntimeMissing } from "./java-wire-runtime-missing.js";
import { kotlinCallbackUnsignedList } from "./kotlin-callback-unsigned-list.js";
import { kotlinModuleObjectTypes } from "./kotlin-module-object-types.js";
import { methodNamedLikeMember } from "./method-named-like-member.js";
import { namesCollideAfterCasing } from "./names-collide-after-casing.js";
import { parameterHidesCType } from "./parameter-hides-c-type.js";
import { parameterNamedLikeLocal } from "./parameter-named-like-local.js";
import { pythonConstantNotRounded } from "./python-constant-not-rounded.js";
import { pythonDefaultRustEscapes } from "./python-default-rust-escapes.js";
import { pythonMethodNamedRelease } from "./python-method-named-release.js";
import { typeNamedLikeRuntime } from "./type-named-like-runtime.js";
import { variantHidesType } from "./variant-hides-type.js";
import { variantNamedLikeEnum } from "./variant-named-like-enum.js";

export const causes: readonly Cause[] = [
  asyncReferenceRefused,
  boltffiCLinkage,
  boltffiCRecursiveMap,
  boltffiCallbackNone,
  boltffiCloseDuringCall,
  boltffiDartEmptyRecord,
  boltffiDartIntegerWraps,
  boltffiDotnetBufferMissing,
  boltffiDotnetEnumAborts,
  boltffiDotnetFinalisedInCall,
  boltffiDotnetPoll,
  boltffiJavaConstructorError,
  boltffiJniCallbackF32,
  boltffiPaddedRecord,
  boltffiPythonCallbackOptional,
  boltffiPythonGil,
  boltffiPythonHiddenGlobals,
  boltffiPythonInfinity,
  boltffiWasmCallbackResult,
  boltffiWasmFallibleEnum,
  boltffiWasmUsize,
  callbackMethodCKeyword,
  callbackMethodNamedGen,
  dartCallbackBoolList,
  dartLeadingBom,
  dartNestedOptional,
  dartShimNames,
  dotnetCallbackKeyword,
  dotnetCallbackOptionals,
  dotnetDocLineSeparator,
  dotnetMemberNamedLikeType,
  dotnetNestedMap,
  fieldNamedBuffer,
  fieldNamedLikeMember,
  flattenedOptional,
  javaExceptionNotPublic,
  javaFallibleEnum,
  javaFutureOfPrimitive,
  javaMapField,
  javaWireRuntimeMissing,
  kotlinCallbackUnsignedList,
  kotlinModuleObjectTypes,
  methodNamedLikeMember,
  namesCollideAfterCasing,
  parameterHidesCType,
  parameterNamedLikeLocal,
  pythonConstantNotRounded,
  pythonDefaultRustEscapes,
  pythonMethodNamedRelease,
  typeNamedLikeRuntime,
  variantHidesType,
  variantNamedLikeEnum,
];
