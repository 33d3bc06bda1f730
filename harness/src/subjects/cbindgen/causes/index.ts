import type { Cause } from "../../cause-kit.js";
import { cbindgenCRecursiveOrder } from "./cbindgen-c-recursive-order.js";
import { cbindgenCppRecursive } from "./cbindgen-cpp-recursive.js";
import { cbindgenDocCarriageReturn } from "./cbindgen-doc-carriage-return.js";
import { cbindgenDocEndsComment } from "./cbindgen-doc-ends-comment.js";
import { cbindgenEscapeCollides } from "./cbindgen-escape-collides.js";
import { cbindgenNameHidesType } from "./cbindgen-name-hides-type.js";
import { cbindgenNoteRustEscapes } from "./cbindgen-note-rust-escapes.js";
import { cbindgenRawVariant } from "./cbindgen-raw-variant.js";
import { cbindgenRecursiveTypedef } from "./cbindgen-recursive-typedef.js";
import { cbindgenReservedNames } from "./cbindgen-reserved-names.js";
import { cbindgenTagCollides } from "./cbindgen-tag-collides.js";
import { cbindgenUnescapedNames } from "./cbindgen-unescaped-names.js";
import { cbindgenVariantNamedLikeEnum } from "./cbindgen-variant-named-like-enum.js";
import { rustcArmAligned } from "./rustc-arm-aligned.js";
import { swiftcReturnedUnion } from "./swiftc-returned-union.js";

export const causes: readonly Cause[] = [
  cbindgenCRecursiveOrder,
  cbindgenCppRecursive,
  cbindgenDocCarriageReturn,
  cbindgenDocEndsComment,
  cbindgenEscapeCollides,
  cbindgenNameHidesType,
  cbindgenNoteRustEscapes,
  cbindgenRawVariant,
  cbindgenRecursiveTypedef,
  cbindgenReservedNames,
  cbindgenTagCollides,
  cbindgenUnescapedNames,
  cbindgenVariantNamedLikeEnum,
  rustcArmAligned,
  swiftcReturnedUnion,
];
