import { type Cause, signatures } from "../../cause-kit.js";
import { inCall, isStr, withoutStr } from "./triggers.js";

/** Rust gets a copy, which lasts until the call completes. */
const copied = `$1Lent in
            let $1Copy = UnsafeMutablePointer<UInt8>.allocate(capacity: Int($1Lent.len) + 1)
            $1Copy.initialize(from: $1Lent.start, count: Int($1Lent.len))
            wrapper.cb = { [resume = wrapper.cb] result in $1Copy.deallocate(); resume(result) }
            let $1AsRustStr = RustStr(start: $1Copy, len: $1Lent.len)`;

export const swiftBridgeAsyncStr: Cause = {
  id: "swift-bridge-async-str",
  title: "An async function reads its `&str` after Swift has freed it",
  severity: "memory",
  explanation:
    "A `&str` is lent for the length of a closure, in which the wrapper only starts the future. The future runs " +
    "later, on another thread, and reads memory that Swift has freed or used again.",
  versions: ["0.1.59"],
  proof: {
    kind: "mend",
    trigger: signatures((signature) =>
      signature.async && signature.params.some(isStr) ? withoutStr(signature) : undefined,
    ),
    edits: [
      {
        file: /probe\.swift$/,
        anchor: /(?<= )(\S+)AsRustStr in(?=\s+(?:(?:return )?\S+ \S+ in\s+)*\S+\(wrapperPtr,)/,
        replacement: copied,
      },
    ],
    // Calls that are in flight together are told apart by their arguments, so any other value may seem wrong too.
    fails: inCall,
  },
  witnesses: { swift: ["01b06d0b", "3934a72b"] },
};
