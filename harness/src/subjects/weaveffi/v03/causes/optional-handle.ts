import type { Cause } from "../../../cause-kit.js";

export const optionalHandle: Cause = {
  id: "0.3-optional-handle",
  title: "An optional handle is converted as another type than the header's `uint64_t`",
  severity: "crash",
  explanation:
    "A handle is a `uint64_t` in the header. Inside an optional, the wrappers convert it as another type: a " +
    "pointer in C++, a signed number in Go, and a plain number in JavaScript.",
  versions: ["0.4.0"],
  proof: { kind: "removal" },
  witnesses: { cpp: ["3fc793fd"], go: ["5fc43f8a"], wasm: ["c29bf5e0"] },
};
