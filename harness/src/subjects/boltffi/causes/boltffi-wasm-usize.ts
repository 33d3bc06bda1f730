import type { Edit } from "../../../model/mend.js";
import { type Cause, type Place, types } from "../../cause-kit.js";
import { isEncoded, isInResult, isOptionalPrimitive } from "../crossing.js";

/** Rust copies the numbers of a list as they lie in memory, and a lone optional number crosses in a float. */
function hasEightBytes(place: Place): boolean {
  const { type, slots, holders } = place;
  if (!type.pointerSized || (slots.at(-1) === "list" && type.custom === undefined)) return false;
  const isLoneOptional = slots[0] !== "error-field" && !isInResult(place) && isOptionalPrimitive(holders[0] ?? type);
  return isEncoded(place) && !isLoneOptional;
}

function edit(file: RegExp, anchor: RegExp, replacement: string): Edit {
  return { crate: "boltffi_core", file, anchor, replacement };
}

export const boltffiWasmUsize: Cause = {
  id: "boltffi-wasm-usize",
  title: "An encoded `usize` has 8 bytes in Rust and 4 in TypeScript",
  severity: "wrong-value",
  explanation:
    "Inside an encoded value, such as a record, a map or an error, the TypeScript gives a `usize` or `isize` 4 " +
    "bytes, and Rust gives it 8 on every target. Rust cannot decode such an argument, so the function is not run, " +
    "and the call fails or returns zero. In the other direction, whatever follows the number is misread. A " +
    "callback error that holds one aborts the module.",
  versions: ["0.32.1"],
  proof: {
    kind: "mend",
    trigger: types((place) => (hasEightBytes(place) ? { kind: place.type.kind === "u64" ? "u32" : "i32" } : undefined)),
    edits: [
      edit(/wire\/shape\.rs$/, /(?<=PointerInteger => )8/, "core::mem::size_of::<usize>()"),
      edit(/wire\/encode\.rs$/, /\b([iu]size) => [iu]64/, "$1 => $1"),
      edit(
        /wire\/decode\.rs$/,
        /[iu]64::from_le_bytes\(.*<8>.* as ([iu]size)/,
        "$1::from_le_bytes(reader.read_array()?)",
      ),
    ],
  },
  witnesses: {
    wasm: [
      "0fe4b03b",
      "274dd6eb",
      "3c215224",
      "8fbc5256",
      "9e7d5e71",
      "b19c7fc7",
      "b25892da",
      "ca6f075e",
      "e41a4c27",
      "f59a9900",
      "fc712e79",
    ],
  },
};
