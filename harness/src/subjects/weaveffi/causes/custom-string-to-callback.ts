import { type Cause, types } from "../../cause-kit.js";

const runtime = { crate: "weaveffi", file: /^src\/rt\/types\.rs$/ };

export const customStringToCallback: Cause = {
  id: "custom-string-to-callback",
  title: "a custom type of a string or bytes reaches a callback after it was freed",
  severity: "memory",
  explanation:
    "To pass a custom type to a callback, `__weaveffi_custom!` converts it to its representation and lends that " +
    "temporary, which is dropped before the call. A string or bytes is lent as a pointer, so the callback reads " +
    "freed memory.",
  avoid: "Give the callback a plain `String` or `Vec<u8>`.",
  versions: ["0.26.0"],
  proof: {
    kind: "mend",
    // Only a whole argument is lent. Inside anything else the value is copied into a buffer that outlives the call.
    trigger: types(({ type: { custom, ...repr }, slots }) => {
      const isLent = slots.length === 1 && slots[0] === "callback-param";
      return custom !== undefined && isLent && (repr.kind === "string" || repr.kind === "bytes") ? repr : undefined;
    }),
    // Freed memory may arrive as other text, be refused as no text at all, or stop a sanitizer.
    fails: ({ check }) => ["value", "ownership", "safety"].includes(check),
    // What keeps the call's buffers alive keeps the temporary too.
    edits: [
      { ...runtime, anchor: /(struct Keep\(.*)\);/, replacement: "$1, pub Vec<Box<dyn std::any::Any>>);" },
      {
        ...runtime,
        anchor: /(<\$repr as .*::lower_arg)\(&lower\(self\), keep\)/,
        replacement:
          "let repr = lower(self); let abi = $1(&repr, keep); keep.1.push(::std::boxed::Box::new(repr)); abi",
      },
    ],
  },
  witnesses: {
    c: ["0ceb158f"],
    "c-static": ["19ede44d"],
    "c-windows": ["0079e0c0"],
    cpp: ["e75221cd"],
    dart: ["360e8966"],
    dotnet: ["36ebe98c"],
    go: ["4cb768d7"],
    kotlin: ["9f8ff560"],
    node: ["7382c989"],
    python: ["13c14e27"],
    ruby: ["94efac5c"],
    swift: ["a708d35a"],
    wasm: ["e68c511c"],
  },
};
