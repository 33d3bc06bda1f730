import type { Cause } from "../../../cause-kit.js";
import { 0.3ArraysCannotBeFreed } from "./0.3-arrays-cannot-be-freed.js";
import { 0.3AsyncBytesKept } from "./0.3-async-bytes-kept.js";
import { 0.3AsyncSymbol } from "./0.3-async-symbol.js";
import { 0.3BuilderStub } from "./0.3-builder-stub.js";
import { 0.3CppContainers } from "./0.3-cpp-containers.js";
import { 0.3CppErrorCodes } from "./0.3-cpp-error-codes.js";
import { 0.3DartAsyncError } from "./0.3-dart-async-error.js";
import { 0.3DartAsyncHandle } from "./0.3-dart-async-handle.js";
import { 0.3DartErrorCode } from "./0.3-dart-error-code.js";
import { 0.3DartGetterError } from "./0.3-dart-getter-error.js";
import { 0.3DartNeverFrees } from "./0.3-dart-never-frees.js";
import { 0.3DartNoMarshalling } from "./0.3-dart-no-marshalling.js";
import { 0.3DocsUnescaped } from "./0.3-docs-unescaped.js";
import { 0.3DotnetAsyncBytes } from "./0.3-dotnet-async-bytes.js";
import { 0.3DotnetContainerParameters } from "./0.3-dotnet-container-parameters.js";
import { 0.3DotnetErrorKept } from "./0.3-dotnet-error-kept.js";
import { 0.3DotnetListOfStrings } from "./0.3-dotnet-list-of-strings.js";
import { 0.3DropsAsync } from "./0.3-drops-async.js";
import { 0.3DropsListeners } from "./0.3-drops-listeners.js";
import { 0.3DuplicateConst } from "./0.3-duplicate-const.js";
import { 0.3EnumInCallback } from "./0.3-enum-in-callback.js";
import { 0.3EnumMapKey } from "./0.3-enum-map-key.js";
import { 0.3GoBool } from "./0.3-go-bool.js";
import { 0.3GoSlots } from "./0.3-go-slots.js";
import { 0.3InnerMapIsVoid } from "./0.3-inner-map-is-void.js";
import { 0.3IteratorAsList } from "./0.3-iterator-as-list.js";
import { 0.3KotlinJniNames } from "./0.3-kotlin-jni-names.js";
import { 0.3KotlinNoParameters } from "./0.3-kotlin-no-parameters.js";
import { 0.3KotlinOptionalU32 } from "./0.3-kotlin-optional-u32.js";
import { 0.3KotlinPrivateHandle } from "./0.3-kotlin-private-handle.js";
import { 0.3NestedOptional } from "./0.3-nested-optional.js";
import { 0.3NoInnerAbsence } from "./0.3-no-inner-absence.js";
import { 0.3NoInnerLength } from "./0.3-no-inner-length.js";
import { 0.3NodeAsync } from "./0.3-node-async.js";
import { 0.3NodeEnums } from "./0.3-node-enums.js";
import { 0.3NodeFree } from "./0.3-node-free.js";
import { 0.3NodeHandles } from "./0.3-node-handles.js";
import { 0.3NodeObjects } from "./0.3-node-objects.js";
import { 0.3NodeSlots } from "./0.3-node-slots.js";
import { 0.3NulInPassedString } from "./0.3-nul-in-passed-string.js";
import { 0.3NulInReturnedString } from "./0.3-nul-in-returned-string.js";
import { 0.3OptionalHandle } from "./0.3-optional-handle.js";
import { 0.3OptionalItems } from "./0.3-optional-items.js";
import { 0.3OtherModulesTypes } from "./0.3-other-modules-types.js";
import { 0.3PythonAsyncIndentation } from "./0.3-python-async-indentation.js";
import { 0.3PythonAsyncString } from "./0.3-python-async-string.js";
import { 0.3PythonIteratorBytes } from "./0.3-python-iterator-bytes.js";
import { 0.3PythonIteratorIsList } from "./0.3-python-iterator-is-list.js";
import { 0.3PythonNeverFrees } from "./0.3-python-never-frees.js";
import { 0.3PythonOptionalList } from "./0.3-python-optional-list.js";
import { 0.3ReturnedMapIndirection } from "./0.3-returned-map-indirection.js";
import { 0.3RubyBinaryStrings } from "./0.3-ruby-binary-strings.js";
import { 0.3RubyGemspec } from "./0.3-ruby-gemspec.js";
import { 0.3RubyMapOfStrings } from "./0.3-ruby-map-of-strings.js";
import { 0.3ScaffoldHandle } from "./0.3-scaffold-handle.js";
import { 0.3ScaffoldLacksSymbols } from "./0.3-scaffold-lacks-symbols.js";
import { 0.3ScaffoldLacksTokens } from "./0.3-scaffold-lacks-tokens.js";
import { 0.3ScaffoldNestedList } from "./0.3-scaffold-nested-list.js";
import { 0.3ScaffoldString } from "./0.3-scaffold-string.js";
import { 0.3SiblingEnum } from "./0.3-sibling-enum.js";
import { 0.3StringWithLength } from "./0.3-string-with-length.js";
import { 0.3SwiftConversions } from "./0.3-swift-conversions.js";
import { 0.3SwiftNestedClosures } from "./0.3-swift-nested-closures.js";
import { 0.3SwiftPackage } from "./0.3-swift-package.js";
import { 0.3WasmAsync } from "./0.3-wasm-async.js";
import { 0.3WasmDeclarations } from "./0.3-wasm-declarations.js";
import { 0.3WasmErrorSlot } from "./0.3-wasm-error-slot.js";
import { 0.3WasmI64 } from "./0.3-wasm-i64.js";
import { 0.3WasmNoMarshalling } from "./0.3-wasm-no-marshalling.js";
import { 0.3WideBool } from "./0.3-wide-bool.js";

export const causes: readonly Cause[] = [
0.3ArraysCannotBeFreed,
0.3AsyncBytesKept,
0.3AsyncSymbol,
0.3BuilderStub,
0.3CppContainers,
0.3CppErrorCodes,
0.3DartAsyncError,
0.3DartAsyncHandle,
0.3DartErrorCode,
0.3DartGetterError,
0.3DartNeverFrees,
0.3DartNoMarshalling,
0.3DocsUnescaped,
0.3DotnetAsyncBytes,
0.3DotnetContainerParameters,
0.3DotnetErrorKept,
0.3DotnetListOfStrings,
0.3DropsAsync,
0.3DropsListeners,
0.3DuplicateConst,
0.3EnumInCallback,
0.3EnumMapKey,
0.3GoBool,
0.3GoSlots,
0.3InnerMapIsVoid,
0.3IteratorAsList,
0.3KotlinJniNames,
0.3KotlinNoParameters,
0.3KotlinOptionalU32,
0.3KotlinPrivateHandle,
0.3NestedOptional,
0.3NoInnerAbsence,
0.3NoInnerLength,
0.3NodeAsync,
0.3NodeEnums,
0.3NodeFree,
0.3NodeHandles,
0.3NodeObjects,
0.3NodeSlots,
0.3NulInPassedString,
0.3NulInReturnedString,
0.3OptionalHandle,
0.3OptionalItems,
0.3OtherModulesTypes,
0.3PythonAsyncIndentation,
0.3PythonAsyncString,
0.3PythonIteratorBytes,
0.3PythonIteratorIsList,
0.3PythonNeverFrees,
0.3PythonOptionalList,
0.3ReturnedMapIndirection,
0.3RubyBinaryStrings,
0.3RubyGemspec,
0.3RubyMapOfStrings,
0.3ScaffoldHandle,
0.3ScaffoldLacksSymbols,
0.3ScaffoldLacksTokens,
0.3ScaffoldNestedList,
0.3ScaffoldString,
0.3SiblingEnum,
0.3StringWithLength,
0.3SwiftConversions,
0.3SwiftNestedClosures,
0.3SwiftPackage,
0.3WasmAsync,
0.3WasmDeclarations,
0.3WasmErrorSlot,
0.3WasmI64,
0.3WasmNoMarshalling,
0.3WideBool
];
