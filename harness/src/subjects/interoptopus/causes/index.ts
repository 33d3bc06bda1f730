import type { Cause } from "../../cause-kit.js";
import { docLineSeparator } from "./doc-line-separator.js";
import { interoptopusAlignAsPack } from "./interoptopus-align-as-pack.js";
import { interoptopusBoolArray } from "./interoptopus-bool-array.js";
import { interoptopusBoolSlice } from "./interoptopus-bool-slice.js";
import { interoptopusCCase } from "./interoptopus-c-case.js";
import { interoptopusCsharpCase } from "./interoptopus-csharp-case.js";
import { interoptopusCsharpMembers } from "./interoptopus-csharp-members.js";
import { interoptopusDocstringUnescaped } from "./interoptopus-docstring-unescaped.js";
import { interoptopusDotnetFreesString } from "./interoptopus-dotnet-frees-string.js";
import { interoptopusEnumSlice } from "./interoptopus-enum-slice.js";
import { interoptopusEnumUnchecked } from "./interoptopus-enum-unchecked.js";
import { interoptopusFloatConstant } from "./interoptopus-float-constant.js";
import { interoptopusHighestDiscriminant } from "./interoptopus-highest-discriminant.js";
import { interoptopusIgnoredParameters } from "./interoptopus-ignored-parameters.js";
import { interoptopusIsNone } from "./interoptopus-is-none.js";
import { interoptopusLeadingUnderscore } from "./interoptopus-leading-underscore.js";
import { interoptopusMethodNamedDestroy } from "./interoptopus-method-named-destroy.js";
import { interoptopusNegativeDiscriminant } from "./interoptopus-negative-discriminant.js";
import { interoptopusNonAsciiName } from "./interoptopus-non-ascii-name.js";
import { interoptopusOwnNames } from "./interoptopus-own-names.js";
import { interoptopusPythonBoolConstant } from "./interoptopus-python-bool-constant.js";
import { interoptopusPythonIntegerWraps } from "./interoptopus-python-integer-wraps.js";
import { interoptopusRawIdentifier } from "./interoptopus-raw-identifier.js";
import { interoptopusReservedNames } from "./interoptopus-reserved-names.js";
import { interoptopusServiceUnguarded } from "./interoptopus-service-unguarded.js";
import { interoptopusSliceOfStrings } from "./interoptopus-slice-of-strings.js";
import { interoptopusVoidRestype } from "./interoptopus-void-restype.js";
import { interoptopusWideBool } from "./interoptopus-wide-bool.js";
import { methodHidesTrait } from "./method-hides-trait.js";
import { nonAsciiExport } from "./non-ascii-export.js";
import { rustcArmAligned } from "./rustc-arm-aligned.js";
import { variantNamedLikeEnum } from "./variant-named-like-enum.js";
import { wireEnumInStruct } from "./wire-enum-in-struct.js";
import { wireFieldNamedInput } from "./wire-field-named-input.js";
import { wireNativeInteger } from "./wire-native-integer.js";
import { wireNestedOption } from "./wire-nested-option.js";
import { wireOptionalEnum } from "./wire-optional-enum.js";
import { wireSignedUsize } from "./wire-signed-usize.js";

export const causes: readonly Cause[] = [
  docLineSeparator,
  interoptopusAlignAsPack,
  interoptopusBoolArray,
  interoptopusBoolSlice,
  interoptopusCCase,
  interoptopusCsharpCase,
  interoptopusCsharpMembers,
  interoptopusDocstringUnescaped,
  interoptopusDotnetFreesString,
  interoptopusEnumSlice,
  interoptopusEnumUnchecked,
  interoptopusFloatConstant,
  interoptopusHighestDiscriminant,
  interoptopusIgnoredParameters,
  interoptopusIsNone,
  interoptopusLeadingUnderscore,
  interoptopusMethodNamedDestroy,
  interoptopusNegativeDiscriminant,
  interoptopusNonAsciiName,
  interoptopusOwnNames,
  interoptopusPythonBoolConstant,
  interoptopusPythonIntegerWraps,
  interoptopusRawIdentifier,
  interoptopusReservedNames,
  interoptopusServiceUnguarded,
  interoptopusSliceOfStrings,
  interoptopusVoidRestype,
  interoptopusWideBool,
  methodHidesTrait,
  nonAsciiExport,
  rustcArmAligned,
  variantNamedLikeEnum,
  wireEnumInStruct,
  wireFieldNamedInput,
  wireNativeInteger,
  wireNestedOption,
  wireOptionalEnum,
  wireSignedUsize,
];
