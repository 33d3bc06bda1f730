import type { Fault } from "../../../model/fault.js";
import { inputsOf } from "../../../model/interface.js";
import type { Trial } from "../../../model/trial.js";
import { type Cause, signatures } from "../../cause-kit.js";
import { isByteSlice, withOwnedBytes } from "./byte-slices.js";

/** A type for the ffi gem that passes the bytes of a `RustBuffer` as Rust takes them. */
const converter = `module LentBytes
  extend FFI::DataConverter
  native_type ForeignBytes.by_value

  def self.to_native(buffer, _context)
    lent = ForeignBytes.new
    lent[:len] = buffer.len - 4
    lent[:data] = FFI::MemoryPointer.from_string(buffer.data.get_bytes(4, lent[:len]))
    buffer.free
    lent
  end
end
`;

const asPointer = "Ruby declares a parameter as pointer where the library has a struct";

function isItsDeclaration({ symptom, detail }: Fault, { api }: Trial): boolean {
  // Each crate has this function.
  if (new RegExp(`^${asPointer}, in ffi_\\w+_rustbuffer_from_bytes$`).test(symptom)) return true;
  const at = Number(/^\w+ → parameter (\d+)\n/.exec(detail)?.[1]) - 1;
  return symptom === asPointer && api.signatures.flatMap((each) => inputsOf(each)[at] ?? []).some(isByteSlice);
}

export const rubyBorrowedBytes: Cause = {
  id: "ruby-borrowed-bytes",
  title: "Ruby cannot call a function that takes `&[u8]`",
  severity: "crash",
  explanation:
    "Rust takes a `&[u8]` as a `ForeignBytes` by value. The Ruby bindings declare a pointer to one, and pass a " +
    "`RustBuffer`. The arguments land in the wrong registers, so the call is lost or crashes.",
  avoid: "Take a `Vec<u8>`.",
  versions: ["0.33.0"],
  proof: [
    {
      kind: "mend",
      trigger: signatures(withOwnedBytes),
      edits: [
        {
          file: /\.rb$/,
          // The runtime's own function, which is declared in the same way, takes a real `ForeignBytes`.
          anchor: /(?<!from_bytes,\n {4}\[)\bForeignBytes,(?=[\w:., ]*\],)/g,
          replacement: "LentBytes,",
        },
        { file: /\.rb$/, anchor: /extend FFI::Library\n/g, replacement: `$&${converter}` },
      ],
      fails: ({ check, stage }) => stage === "inspect" && /^(value|ownership|safety)$/.test(check),
    },
    { kind: "prediction", states: isItsDeclaration },
  ],
  witnesses: { ruby: ["70003f5a", "d343252a"] },
};
